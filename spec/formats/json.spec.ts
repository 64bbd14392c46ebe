import {
  ArgumentError,
  float,
  inspect,
  NestingError,
  ParseError,
  parseJson,
  RubyHash,
  sym,
  toJson,
} from "../../src/index";
import { nest, thrownBy } from "./samples";

describe("parseJson", () => {
  it.each([
    ['{"b": 1, "2": 2, "1": 3}', '{"b" => 1, "2" => 2, "1" => 3}'],
    ['{"a": 1, "b": 2, "\\u0061": 3}', '{"a" => 3, "b" => 2}'],
    ['{"Aa": 1, "BB": 2, "__proto__": {}}', '{"Aa" => 1, "BB" => 2, "__proto__" => {}}'],
    ["\ufeff// one\r\n[1, /* two */ 2] // end", "[1, 2]"],
    ['"\\ud83d\\ude00\\n\\/"', '"😀\\n/"'],
    ["[true, false, null, -0, 2.0, 0.1, -1.5e3]", "[true, false, nil, 0, 2, 0.1, -1500]"],
  ])("reads %j", (text, expected) => {
    expect(inspect(parseJson(text))).toBe(expected);
  });

  it("gives a bigint only where a number is not exact", () => {
    expect(parseJson("[9007199254740991, -9007199254740992]")).toEqual([2 ** 53 - 1, -(2n ** 53n)]);
  });

  it("keeps floats and symbolizes names on request", () => {
    const value = parseJson('{"a": [2.0, 1e2, -0.0], "\\n": 1}', { keepFloats: true, symbolizeNames: true });
    expect(inspect(value)).toBe('{a: [2.0, 100.0, -0.0], "\\n": 1}');
  });

  it("keeps a repeated key's first place and last value in a large object", () => {
    const keys = Array.from({ length: 100 }, (_, i) => `k${i}`);
    const hash = parseJson(`{${[...keys, ...keys].map((key, i) => `"${key}": ${i}`)}}`);
    expect(hash.toArray()).toEqual(keys.map((key, i) => [key, i + 100]));
  });

  it("takes a trailing comma only on request", () => {
    expect(inspect(parseJson('{"a": [1,],}', { allowTrailingComma: true }))).toBe('{"a" => [1]}');
    expect(() => parseJson("[1,]")).toThrow(ParseError);
    expect(() => parseJson("[,]", { allowTrailingComma: true })).toThrow(ParseError);
  });

  it.each([
    ["", "expected a value but found the end of the text", 1, 1],
    ['{\r\n  "😀": NaN}', 'expected a value but found "NaN"', 2, 8],
    ["{a: 1}", 'expected a key in double quotes but found "a"', 1, 2],
    ["[1 2]", 'expected "," or "]" but found "2"', 1, 4],
    ['["a', "the string is never closed", 1, 2],
    ['"\\q"', "invalid escape in a string", 1, 2],
    ["01", "a number cannot start with 0", 1, 1],
    ["1 /* a", "the comment is never closed", 1, 3],
  ])("says what is wrong with %j, and where", (text, cause, line, column) => {
    const error = thrownBy(() => parseJson(text));
    expect(error).toBeInstanceOf(ParseError);
    expect([error.message, error.line, error.column]).toEqual([
      `${cause} at line ${line}, column ${column}`,
      line,
      column,
    ]);
  });
});

describe("toJson", () => {
  it("takes every kind of hash and value", () => {
    const value = {
      a: new Map([[sym("b"), undefined]]),
      c: RubyHash.of(1, 2n ** 64n),
      d: [float(2), sym("e")],
    };
    expect(toJson(value)).toBe('{"a":{"b":null},"c":{"1":18446744073709551616},"d":[2.0,"e"]}');
  });

  it("writes a time or a set as its to_s, and lets a class convert itself", () => {
    const values = [new Date(0), new Set([1]), new URL("file:///a"), Uint8Array.of(1), new Array(1)];
    expect(toJson(values)).toBe('["1970-01-01 00:00:00 UTC","Set[1]","file:///a",[1],[null]]');
  });

  it("has Ruby's digits and notation", () => {
    expect(toJson([1e23, float(1e15), 1e-7, 1e-10])).toBe("[9.999999999999999e+22,1e+15,0.0000001,1e-10]");
  });

  it("refuses keys that collide, and floats that JSON lacks", () => {
    expect(() => toJson([RubyHash.of(sym("a"), 1, "a", 2)])).toThrow(
      new ArgumentError('the keys :a and "a" would both be "a" in JSON'),
    );
    expect(() => toJson(NaN)).toThrow(new ArgumentError("NaN not allowed in JSON"));
  });

  it("refuses a cycle, but not a branch that is used twice", () => {
    const branch = nest(1);
    expect(toJson([branch, branch])).toBe("[[1],[1]]");
    branch.push({ branch });
    expect(() => toJson(branch)).toThrow(NestingError);
  });
});

it("toJson writes a long text of every sort of string as JSON.stringify does", () => {
  const strings = ["a", "é😀", '"\\\n', "\ud800", "x".repeat(65), "y".repeat(5000)];
  const rows = Array.from({ length: 2000 }, (_, i) => ({ [strings[i % 5]]: [strings[i % 6], i] }));
  expect(toJson(rows)).toBe(JSON.stringify(rows));
  expect(toJson(rows, { pretty: true })).toBe(JSON.stringify(rows, null, 2));
});
