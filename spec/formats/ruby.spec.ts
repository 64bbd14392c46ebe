import { float, inspect, ParseError, parseRuby, prettyInspect, rb, RubyHash, sym } from "../../src/index";
import { thrownBy } from "./samples";

describe("parseRuby", () => {
  it.each([
    [
      `{:a=>1, "b"=>nil, c: true, "d e": :f, 'g': :"h i"}`,
      '{a: 1, "b" => nil, c: true, "d e": :f, g: :"h i"}',
    ],
    [
      "{:a?=>1, :b==>2, :*=>3, :[]=>4, :<=>=>5, nil: 6}",
      '{a?: 1, "b=": 2, "*": 3, "[]": 4, "<=>": 5, nil: 6}',
    ],
    ["\ufeff{ # note\r\n  a: [1, 2,], # more\r\n}", "{a: [1, 2]}"],
    [
      "[1_000, -0x1f, 0b11, 0644, 1.5e-3, 2.0, 18446744073709551616]",
      "[1000, -31, 3, 420, 0.0015, 2, 18446744073709551616]",
    ],
    ["[-Infinity, NaN, Float::INFINITY]", "[-Infinity, NaN, Infinity]"],
    [String.raw`["\e\u00e9\u{1F600}\xC3\xA9\#{x}", '\n\'#{x}']`, String.raw`["\eé😀é\#{x}", "\\n'\#{x}"]`],
    ['"a\\n" +\n  "b" \'c\'', '"a\\nbc"'],
    ["[%w[a b\\ c], %i(d), %q{e{f}}, Set[1, 1]]", '[["a", "b c"], [:d], "e{f}", Set[1]]'],
    ['[1, a: 2, "b" => 3]', '[1, {a: 2, "b" => 3}]'],
    ["{[1] => 1, {} => 2, [1] => 3}", "{[1] => 3, {} => 2}"],
  ])("reads %j", (text, expected) => {
    expect(inspect(parseRuby(text))).toBe(expected);
  });

  it.each([
    ["{user: #<User id: 1>}", "the object #<User ...> is not a literal, and nothing is evaluated", 1, 8],
    ["[\n  #<User id: 1>,\n]", "the object #<User ...> is not a literal", 2, 3],
    ['"a#{b}"', "interpolation is not a literal", 1, 3],
    ['"#@b"', "interpolation is not a literal", 1, 2],
    ["[exit]", "exit is not a literal", 1, 2],
    ["[constructor]", "constructor is not a literal", 1, 2],
    ["{a: {...}}", "a cycle", 1, 6],
    ["[2020-01-02 03:04:05 UTC]", "a date or time is not a literal", 1, 2],
    ["[1 + 2]", 'expected "," or "]" but found "+"', 1, 4],
    ['["a"\n"b"]', 'expected "," or "]"', 2, 1],
    ['"\\xff"', "not valid UTF-8", 1, 2],
    ["[1 #<User>]", "the object #<User ...> is not a literal", 1, 4],
    ["{a:\xa01}", "a no-break space, U+00A0, stands here", 1, 4],
    ["1__0", "invalid or unsupported number", 1, 1],
  ])("refuses %j", (text, cause, line, column) => {
    const error = thrownBy(() => parseRuby(text));
    expect(error).toBeInstanceOf(ParseError);
    expect(error.message).toContain(cause);
    expect([error.line, error.column]).toEqual([line, column]);
  });
});

describe("rb", () => {
  it("keeps floats, and has Ruby's escapes", () => {
    expect(rb`[1.0, "\e\n", '\n']`).toEqual([float(1), "\x1b\n", "\\n"]);
  });

  it("inserts values as they are, as keys too", () => {
    const list = [1];
    const hash = rb`{a: ${list}, ${'", b: "'} => ${undefined}}`;
    expect(hash.get(sym("a"))).toBe(list);
    expect(hash.keys()).toEqual([sym("a"), '", b: "']);
  });

  it("refuses a value inside a string, a comment or a word", () => {
    expect(() => rb`"a${1}"`).toThrow("cannot be inserted into a string or a comment");
    expect(() => rb`1 # ${1}`).toThrow(ParseError);
    expect(() => rb`[1${2}]`).toThrow(ParseError);
    expect(() => rb("{}")).toThrow("rb is a template tag");
  });
});

describe("prettyInspect", () => {
  it("fills 79 columns by default", () => {
    expect(prettyInspect(["a".repeat(36), "a".repeat(35)])).toHaveLength(80);
    expect(prettyInspect(["a".repeat(36), "a".repeat(36)])).toContain(",\n ");
  });

  it("takes every kind of hash", () => {
    const value = { a: new Map([[sym("b"), undefined]]), c: new Set([1n, new Date(0)]) };
    expect(prettyInspect(value, { width: 20 })).toBe(
      '{"a" => {b: nil},\n "c" =>\n  Set[1,\n   1970-01-01 00:00:00 UTC]}\n',
    );
  });

  it("marks a cycle as Ruby does", () => {
    const hash = new RubyHash();
    expect(prettyInspect(hash.set(1, [hash]))).toBe("{1 => [{...}]}\n");
  });

  it("refuses a width that is no number", () => {
    expect(() => prettyInspect(1, { width: "80" })).toThrow('invalid width: "80"');
  });
});
