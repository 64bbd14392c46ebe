import { editJson } from "../../src/editing/json/editor";
import { jsonData, mergeJson } from "./support";

describe("editing JSON", () => {
  it.each([
    [
      "keeps what is equal as it is written",
      '{"a": 1.50, "b": "\\u00e9", "c": 1}',
      { a: 1.5, b: "é", c: 2 },
      '{"a": 1.50, "b": "\\u00e9", "c": 2}',
    ],
    [
      "adds after a comment, in the base's indentation",
      '{\n\t"a": 1 // one\n}',
      { b: [1] },
      '{\n\t"a": 1, // one\n\t"b": [\n\t\t1\n\t]\n}',
    ],
    ["keeps a last comma", '{\n  "a": 1,\n}', { b: 2 }, '{\n  "a": 1,\n  "b": 2,\n}'],
    ["stays without blanks", '{"a":[1]}', { a: [1, 2], b: { c: 1 } }, '{"a":[1,2],"b":{"c":1}}'],
    ["fills braces that hold a comment", "{\n  // soon\n}", { a: 1 }, '{\n  // soon\n  "a": 1\n}'],
    [
      "deletes a key with its comments",
      '{\n  "a": 1, // one\n  // "old": 0,\n  /* About\n     b */\n  "b": 2 // two\n}',
      { b: null },
      '{\n  "a": 1 // one\n  // "old": 0,\n}',
    ],
    ["deletes every copy of a key", '{"a": 1, "b": 2, "a": 3}', { a: null }, '{"b": 2}'],
    ["closes braces that are left empty", '{"a": {\n  "b": 1\n}}', { a: { b: null } }, '{"a": {}}'],
    [
      "copes with commas at the start of a line",
      '{ "a": 1\n, "b": 2\n}',
      { b: null, c: 3 },
      '{ "a": 1, "c": 3\n\n}',
    ],
    [
      "gives no comment to a new item",
      '{"a": [\n  80, // http\n  443 // https\n]}',
      { a: [80, 5432] },
      '{"a": [\n  80, // http\n  5432\n]}',
    ],
    [
      "moves comments with their items",
      '{"a": [\n  // Web\n  80, // http\n  443 // https\n]}',
      { a: [443, 80] },
      '{"a": [\n  443, // https\n  // Web\n  80 // http\n]}',
    ],
    [
      "does so within a line",
      '{"a": [/* a */ 1, 2 /* b */, 3 /* c */]}',
      { a: [3, 1, 4] },
      '{"a": [3 /* c */, /* a */ 1, 4]}',
    ],
    [
      "does so beside a bracket",
      '{"a": [1, // a\n       2]}',
      { a: [2, 1] },
      '{"a": [2,\n       1 // a\n       ]}',
    ],
    [
      "leaves no run of empty lines",
      '{\n  "a": 1,\n\n  "b": 2,\n\n  "c": 3,\n\n  "d": 4\n}',
      { a: null, d: null },
      '{\n  "b": 2,\n\n  "c": 3\n}',
    ],
    [
      "keeps the text of a scalar",
      '{"a": 0.12345678901234567890123}',
      jsonData('{"a": 0.1234567890123456789012, "b": [1e3, 1.50, -0, 1e400, "\\u00e9"]}'),
      '{"a": 0.1234567890123456789012, "b": [1e3, 1.50, -0, 1e400, "\\u00e9"]}',
    ],
    ["keeps YAML's digits", '{"a": 1}', "a: 0.1234567890123456789012", '{"a": 0.1234567890123456789012}'],
    [
      "leaves a header inside the braces",
      '{\n  // Head\n  "a": 1,\n  "b": 2\n}',
      { a: null },
      '{\n  // Head\n  "b": 2\n}',
    ],
    ["takes YAML's values", '{"on": 1}', "on: no\nd: 2020-01-02", '{"on": false, "d": "2020-01-02"}'],
  ])("%s", (_name, base, override, expected) => {
    expect(mergeJson(base, override, { nil: "delete" })).toBe(expected);
  });

  it("fills a file of comments, and only if there is something to write", () => {
    expect(editJson("// soon\n", jsonData("{}"), jsonData("{}"))).toBe("// soon\n");
    expect(editJson("// soon\n", jsonData("{}"), jsonData('{"a": 1}'))).toBe('// soon\n{\n  "a": 1\n}\n');
  });
});
