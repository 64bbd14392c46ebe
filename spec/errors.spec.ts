import {
  ArgumentError,
  FrozenError,
  IndexError,
  KeyError,
  NestingError,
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
