import {
  ArgumentError,
  eql,
  NestingError,
  ParseError,
  parseJson,
  parseRuby,
  prettyInspect,
  toJson,
} from "../../src/index";
import { parseYaml, toYaml } from "../../src/yaml";
import { jsonValues, mutated, nest, rubyValues, sample, thrownBy, yamlValues } from "./samples";

describe.each([
  ["JSON", parseJson, toJson, jsonValues, 3000],
  ["Ruby", parseRuby, prettyInspect, rubyValues, 2000],
  ["YAML", parseYaml, toYaml, yamlValues, 700],
])("%s", (_name, parse, write, values, runs) => {
  it("gives only a value or a ParseError for damaged text", () => {
    const outcomes = new Set();
    for (const text of sample(mutated(values.map((value) => write(value))), runs)) {
      try {
        parse(text);
        outcomes.add("value");
      } catch (error) {
        const isPlaced = error instanceof ParseError && error.line >= 1 && error.column >= 1;
        outcomes.add(isPlaced ? "ParseError" : `${error} for ${JSON.stringify(text)}`);
      }
    }
    expect([...outcomes].sort()).toEqual(["ParseError", "value"]);
  });

  describe.each([
    ["arrays", (inner) => [inner]],
    ["hashes", (inner) => ({ a: inner })],
  ])("with nested %s", (_kind, wrap) => {
    it("reads 100 levels by default", () => {
      expect(eql(parse(write(nest(100, wrap))), nest(100, wrap))).toBe(true);
      expect(() => parse(write(nest(101, wrap)))).toThrow(NestingError);
    });

    it("writes and reads 1,000 levels, and no more", () => {
      expect(eql(parse(write(nest(1000, wrap)), { maxNesting: 1000 }), nest(1000, wrap))).toBe(true);
      expect(() => write(nest(1001, wrap))).toThrow(NestingError);
    });
  });

  it("stops at the first level that is too deep", () => {
    const error = thrownBy(() => parse("[".repeat(1e6)));
    expect(error).toBeInstanceOf(NestingError);
    expect(error.message).toBe("nesting is deeper than 100 levels at line 1, column 101");
  });

  it("checks its arguments", () => {
    expect(() => parse(Buffer.from("1"))).toThrow("the text must be a string");
    expect(() => parse("1", { maxNesting: 1001 })).toThrow(ArgumentError);
    expect(() => parse("1", { keep_floats: true })).toThrow('unknown option: "keep_floats"');
  });
});
