import { EventEmitter } from "node:events";
import {
  Data,
  digAs,
  enumerable,
  Enumerator,
  float,
  isA,
  matches,
  parseJson,
  range,
  RubyHash,
  toS,
} from "../../../src";
import { foreign } from "../../support/fixtures";
import "../../support/matchers";

describe("isA", () => {
  it("knows the built-ins of another realm", () => {
    expect([
      isA(foreign("[]"), Array),
      isA(foreign("new Date()"), Date),
      isA(foreign("new Map()"), Map),
    ]).toEqual([true, true, true]);
  });

  it("tells a subclass from its parent", () => {
    class Mine extends RubyHash {}
    expect([isA(new Mine(), RubyHash), isA(new RubyHash(), Mine), isA(new (Data.define())(), Data)]).toEqual([
      true,
      false,
      true,
    ]);
  });

  it("promises a JS number, where the pattern Number takes any of Ruby's", () => {
    const numbers = [1, 1n, float(1)];
    expect(numbers.map((n) => isA(n, Number))).toEqual([true, false, false]);
    expect(numbers.map((n) => matches(Number, n))).toEqual([true, true, true]);
  });
});

it("a constructor that is no `class` is a pattern by its methods, and any other function a test", () => {
  function Heir() {}
  Heir.prototype = Object.create(EventEmitter.prototype);
  expect([matches(EventEmitter, 1), matches(EventEmitter, new Heir()), matches(Heir, new Heir())]).toEqual([
    false,
    true,
    true,
  ]);
  const tests = [
    function () {
      return 0;
    },
    function* () {},
    jest.fn(() => 0),
    (() => 0).bind(null),
  ];
  expect(tests.map((test) => matches(test, 1))).toEqual([true, true, true, true]);
});

describe("a function in all and its kin", () => {
  it("is a pattern if it is a class, and otherwise the block, Boolean included", () => {
    function isOne(value) {
      return value === 1;
    }
    const list = enumerable([1, "a"]);
    expect([
      list.all(String),
      list.any(Date),
      list.all(Boolean),
      list.one(isOne),
      list.none(Array.isArray),
    ]).toEqual([false, false, true, true, true]);
    expect(enumerable([0, true]).grep(Boolean)).toEqual([true]);
  });
});

describe("digAs", () => {
  const config = parseJson('{"db": {"port": "80", "hosts": ["a"], "pin": {"code": 7}}}');

  it("gives a value of the class, from any container or from none", () => {
    expect([
      digAs(String, config, "db", "hosts", 0),
      digAs(Number, [{ a: 1 }], 0, "a"),
      digAs(Number, 5),
    ]).toEqual(["a", 1, 5]);
  });

  it.each([
    [["db", "port"], 'expected Number at ["db", "port"], but found the String "80"'],
    [["cache", "port"], 'expected Number at ["cache", "port"], but found nil'],
    [["db", "pin"], 'expected Number at ["db", "pin"], but found an instance of Hash'],
    [
      ["db", "port", 0],
      'expected Number at ["db", "port", 0], but could not get there: String does not have #dig method',
    ],
    [[], "expected Number, but found an instance of Hash"],
  ])("names the path %j and what is there", (path, message) => {
    expect(() => digAs(Number, config, ...path)).toRaise(TypeError, message);
  });
});

it("a Data object and a range are frozen", () => {
  expect(() => (new (Data.define("x"))(1).x = 2)).toThrow(TypeError);
  expect(() => (range(1, 2).end = 3)).toThrow(TypeError);
});

it("a word-for-word port that cannot work says what to write", () => {
  expect(() => Enumerator.new((yielder) => yielder.push(1)).toArray()).toThrow("takes a generator function");
  expect(() => new (Data.define("x", "y"))({ x: 1, y: 2 })).toThrow("members go by position");
  expect(() => range(1)).toThrow("wrong number of arguments (given 1, expected 2..3)");
});

it("toS follows a subclass's toString", () => {
  class Quiet extends RubyHash {
    toString = () => "quiet";
  }
  expect(toS(new Quiet())).toBe("quiet");
});
