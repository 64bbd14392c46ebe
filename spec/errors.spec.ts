import { inspect } from "node:util";
import { deserialize, serialize } from "node:v8";
import {
  ArgumentError,
  FrozenError,
  IndexError,
  KeyError,
  NestingError,
  NoMatchingPatternError,
  NoMatchingPatternKeyError,
  ParseError,
  RubyHash,
  RuntimeError,
  StopIteration,
} from "../src";

describe("the error classes", () => {
  it.each([
    ["ArgumentError", ArgumentError, Error],
    ["IndexError", IndexError, Error],
    ["KeyError", KeyError, IndexError],
    ["StopIteration", StopIteration, IndexError],
    ["RuntimeError", RuntimeError, Error],
    ["FrozenError", FrozenError, RuntimeError],
    ["NestingError", NestingError, Error],
    ["NoMatchingPatternError", NoMatchingPatternError, Error],
    ["NoMatchingPatternKeyError", NoMatchingPatternKeyError, NoMatchingPatternError],
  ])("%s has its name and Ruby's parent", (name, errorClass, parent) => {
    const error = new errorClass("why");
    expect(Object.getPrototypeOf(errorClass)).toBe(parent);
    expect(error.name).toBe(name);
    expect(error.stack.split("\n")[0]).toBe(`${name}: why`);
  });

  it("ParseError has a line and a column", () => {
    expect(new ParseError("why", { line: 2, column: 5 })).toMatchObject({
      name: "ParseError",
      message: "why",
      line: 2,
      column: 5,
    });
  });

  it("KeyError has the very key and receiver", () => {
    expect.assertions(2);
    const [hash, key] = [new RubyHash(), [1]];
    try {
      hash.fetch(key);
    } catch (error) {
      expect(error.key).toBe(key);
      expect(error.receiver).toBe(hash);
    }
  });

  it("FrozenError has the receiver", () => {
    expect.assertions(1);
    const hash = new RubyHash().freeze();
    try {
      hash.clear();
    } catch (error) {
      expect(error.receiver).toBe(hash);
    }
  });
});

describe("an error about a hash", () => {
  const caught = (action) => {
    try {
      action();
    } catch (error) {
      return error;
    }
  };
  const SERIALIZERS = [
    ["console.log", (error) => inspect(error, { showHidden: true, depth: 9 })],
    ["JSON", (error) => JSON.stringify(error)],
    ["JSON of all own properties", (error) => JSON.stringify(Object.getOwnPropertyDescriptors(error))],
    ["a structured clone", (error) => inspect(deserialize(serialize(error)))],
  ];

  it.each(SERIALIZERS)("shows the missing key and no value in %s", (_name, show) => {
    const secret = ["hunter", 2].join("");
    const text = show(caught(() => RubyHash.of(1, secret, "1", secret).fetch(2n ** 64n)));
    expect(text).toContain("key not found: 18446744073709551616");
    expect(text).not.toContain(secret);
  });

  it.each(SERIALIZERS)("does not break %s with a frozen hash that JSON cannot hold", (_name, show) => {
    expect(show(caught(() => RubyHash.of(1, 2, "1", 3).freeze().clear()))).toContain("modify frozen Hash");
  });

  it("keeps what a program adds to it", () => {
    const error = Object.assign(new KeyError("why", { key: 1 }), { code: "E1", key: 2 });
    expect([error.key, JSON.stringify(error)]).toEqual([
      2,
      '{"code":"E1","name":"KeyError","message":"why"}',
    ]);
  });
});
