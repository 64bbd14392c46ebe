import { ArgumentError, enumerable, RubyHash, RubySet, sym } from "../../src";
import { abc, HASH_KINDS } from "../support/fixtures";
import "../support/matchers";

class Settings {
  toHash = () => ({ a: 1 });
}

describe.each([
  ["new RubyHash", (source) => new RubyHash(source)],
  ["RubyHash.from", (source) => RubyHash.from(source)],
  ["RubyHash.deepFrom", (source) => RubyHash.deepFrom(source)],
  ['RubyHash["[]"]', (source) => RubyHash["[]"](source)],
])("%s", (_name, build) => {
  it.each(HASH_KINDS)("copies %s", (_kind, make) => {
    const source = make({ a: 1 });
    expect(build(source).set("b", 2)).toPrint('{"a" => 1, "b" => 2}');
    expect(source).toPrint('{"a" => 1}');
  });

  it("takes any iterable of pairs, and what has toHash", () => {
    const sources = [
      [
        ["a", 0],
        ["a", 1],
      ],
      new Set([["a", 1]]),
      [["a", 1]].values(),
      abc().lazy().take(1),
      new Settings(),
    ];
    for (const source of sources) expect(build(source)).toPrint('{"a" => 1}');
  });

  it("reads an object's own enumerable strings and symbols", () => {
    const source = Object.defineProperty({ [sym("s")]: 1, 2: undefined }, "hidden", { value: 3 });
    expect(build(source)).toPrint('{"2" => nil, s: 1}');
  });

  it("joins the keys of a Map that are eql", () => {
    expect(build(new Map().set([1], "a").set([1], "b"))).toPrint('{[1] => "b"}');
  });

  it("takes neither the default nor the identity mode nor the frozen state", () => {
    const hash = build(RubyHash.withDefault(0).compareByIdentity().freeze());
    expect([hash.default(), hash.comparesByIdentity(), hash.isFrozen()]).toEqual([undefined, false, false]);
  });

  it("refuses a pair that is no pair", () => {
    expect(() => build([1])).toRaise(ArgumentError, "wrong element type Integer at 0 (expected array)");
    expect(() => build([[1, 2, 3]])).toRaise(ArgumentError, "invalid number of elements (3 for 1..2)");
  });
});

describe("the constructors", () => {
  it("from is shallow, and deepFrom converts through arrays and maps but not other objects", () => {
    const source = { list: [{ map: new Map([["a", {}]]) }], at: new Date(0) };
    expect(RubyHash.from(source).get("list")).toBe(source.list);
    const deep = RubyHash.deepFrom(source);
    expect(deep.fetch("list")[0].fetch("map").fetch("a")).toBeInstanceOf(RubyHash);
    expect(deep.get("at")).toBe(source.at);
    expect(source.list[0]).not.toBeInstanceOf(RubyHash);
  });

  it("from and deepFrom work as callbacks", () => {
    expect([[{ a: 1 }].map(RubyHash.from), [{ b: 2 }].map(RubyHash.deepFrom)]).toPrint(
      '[[{"a" => 1}], [{"b" => 2}]]',
    );
  });

  it("of takes keys and values in turn", () => {
    expect([RubyHash.of(), RubyHash.of([1], 2, null, 3), RubyHash["[]"](1, 2)]).toPrint(
      "[{}, {[1] => 2, nil => 3}, {1 => 2}]",
    );
    expect(() => RubyHash.of(1, 2, 3)).toRaise(ArgumentError, "odd number of arguments for Hash");
    expect(() => RubyHash["[]"]("ab")).toRaise(ArgumentError, "odd number of arguments for Hash");
  });

  it("of keeps the first place and the last value of a repeated key", () => {
    expect(RubyHash.of("a", 1, "b", "a", "a", 3)).toPrint('{"a" => 3, "b" => "a"}');
    expect(RubyHash.of(sym("a"), 1, "a", 2, sym("a"), 3)).toPrint('{a: 3, "a" => 2}');
  });

  it.each([0, "", false, () => 0])("new RubyHash(%p) points to withDefault", (value) => {
    expect(() => new RubyHash(value)).toThrow(TypeError);
    expect(() => new RubyHash(value)).toThrow("withDefault");
  });

  it("RubyHash.new takes a default or a proc, but not both", () => {
    expect(
      [RubyHash.new(), RubyHash.new(0), RubyHash.new((_h, key) => key)].map((hash) => hash.get(5)),
    ).toEqual([undefined, 0, 5]);
    expect(() => RubyHash.new(0, () => 1)).toRaise(
      ArgumentError,
      "wrong number of arguments (given 1, expected 0)",
    );
  });

  it("record gives an ordinary hash", () => {
    expect(RubyHash.record({ a: 1, b: 2, c: 3 })).toStrictEqual(abc());
    expect(() => RubyHash.record([["a", 1]])).toRaise(TypeError, "no implicit conversion of Array into Hash");
  });

  it("tryConvert gives a hash itself, converts other hashes, and is nil for the rest", () => {
    const hash = abc();
    expect(RubyHash.tryConvert(hash)).toBe(hash);
    expect(RubyHash.tryConvert(new Settings()).fetch("a")).toBe(1);
    expect(RubyHash.tryConvert({ toHash: 1 }).fetch("toHash")).toBe(1);
    for (const other of [null, "a", [["a", 1]], hash.each(), new RubySet(), enumerable(hash), new Date()]) {
      expect(RubyHash.tryConvert(other)).toBeUndefined();
    }
  });

  it("tryConvert refuses a toHash that gives something else", () => {
    class Liar {
      toHash = () => 1;
    }
    expect(() => RubyHash.tryConvert(new Liar())).toRaise(
      TypeError,
      "can't convert Liar to Hash (Liar#to_hash gives Integer)",
    );
  });
});
