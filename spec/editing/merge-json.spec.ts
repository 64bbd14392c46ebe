import { editJson } from "../../src/editing/json-editor";
import { mergeJson } from "./support";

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
    ["takes YAML's values", '{"on": 1}', "on: no\nd: 2020-01-02", '{"on": false, "d": "2020-01-02"}'],
  ])("%s", (_name, base, override, expected) => {
    expect(mergeJson(base, override, { nil: "delete" })).toBe(expected);
  });

  it("fills a file of comments, and only if there is something to write", () => {
    expect(editJson("// soon\n", {})).toBe("// soon\n");
    expect(editJson("// soon\n", { a: 1 })).toBe('// soon\n{\n  "a": 1\n}\n');
  });
});
