import assert from "node:assert";
import { format, stripVTControlCharacters } from "node:util";
import {
  ArgumentError,
  asJson,
  Data,
  enumerable,
  float,
  IndifferentHash,
  NestingError,
  range,
  RubyHash,
  RubySet,
  sym,
  toJson,
} from "../../src";
import { abc, selfContaining } from "../support/fixtures";
import "../support/matchers";

describe("a hash in JavaScript", () => {
  it("gives pairs to Map and Object.fromEntries", () => {
    expect(new Map(abc())).toEqual(
      new Map([
        ["a", 1],
        ["b", 2],
        ["c", 3],
      ]),
    );
    expect(Object.fromEntries(abc())).toEqual({ a: 1, b: 2, c: 3 });
    expect([...structuredClone(RubyHash.of([1], 2).toMap())]).toEqual([[[1], 2]]);
  });

  it("is no promise, even with a key named then, and has no forEach", async () => {
    const hash = RubyHash.of("then", () => {});
    expect(await hash).toBe(hash);
    expect("forEach" in hash).toBe(false);
  });

  it("prints in Ruby's form", () => {
    const hash = RubyHash.of(sym("a"), float(1));
    expect([format(hash), `${hash}`, format([new RubySet([hash])])]).toEqual([
      "{a: 1.0}",
      "{a: 1.0}",
      "[ Set[{a: 1.0}] ]",
    ]);
  });

  it("works after Object.freeze, for reading", () => {
    expect(Object.freeze(abc()).select((_key, n) => n > 2)).toPrint('{"c" => 3}');
  });
});

describe("toObject and toJSON", () => {
  it("spell keys as to_s does", () => {
    const hash = RubyHash.of(sym("a"), 1, null, 2, [1, "x"], 3, float(1), 4);
    const expected = { a: 1, "": 2, '[1, "x"]': 3, "1.0": 4 };
    expect([hash.toObject(), hash.toJSON()]).toStrictEqual([expected, expected]);
  });

  it("toObject converts nested hashes only when asked", () => {
    const inner = RubyHash.of("b", [new Map([[1, new Date(0)]])]);
    expect(RubyHash.of("a", inner).toObject().a).toBe(inner);
    expect(RubyHash.of("a", inner).toObject({ deep: true })).toStrictEqual({
      a: { b: [{ 1: new Date(0) }] },
    });
  });

  it("refuse two keys that become one string, at any depth", () => {
    const clash = RubyHash.of("a", undefined, sym("a"), 2);
    expect(() => clash.toObject()).toThrow(ArgumentError);
    expect(() => RubyHash.of(1, [clash]).toObject({ deep: true })).toThrow(ArgumentError);
    expect(() => JSON.stringify(clash)).toThrow(ArgumentError);
  });

  it("JSON.stringify loses no nil, symbol, map or set", () => {
    const hash = RubyHash.from({
      a: undefined,
      b: sym("s"),
      c: new Map([[1, 2n]]),
      d: new Set([float(1)]),
      e: new Date(0),
    });
    expect(JSON.stringify(hash)).toBe(
      '{"a":null,"b":"s","c":{"1":2},"d":[1],"e":"1970-01-01T00:00:00.000Z"}',
    );
    expect(() => JSON.stringify(selfContaining())).toThrow(NestingError);
  });

  it.each(["__proto__", "constructor", "valueOf"])("treat %s as an ordinary key", (name) => {
    expect(abc().has(name)).toBe(false);
    const hash = RubyHash.of(name, { polluted: true });
    for (const object of [hash.toObject(), hash.toObject({ deep: true }), hash.toJSON()]) {
      expect(Object.entries(object)).toEqual([[name, { polluted: true }]]);
      expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
      expect(hash.equals(object)).toBe(true);
    }
    expect({}.polluted).toBeUndefined();
  });
});

describe("Jest's diff", () => {
  const diffOf = (actual, expected) => {
    try {
      expect(actual).toEqual(expected);
    } catch (error) {
      expect(error.message).not.toContain("ruby-hash:table");
      return stripVTControlCharacters(error.message)
        .match(/^[-+] {2,}.*/gm)
        .map((line) => line.replace(/ +/, " "));
    }
  };

  it("shows the entries of a hash and the members of a set", () => {
    expect(diffOf(abc(), abc().set("b", 0))).toEqual(['- "b": 0,', '+ "b": 2,']);
    expect(diffOf({ in: RubySet.of(1, 2) }, { in: RubySet.of(1, 3) })).toEqual(["- 3,", "+ 2,"]);
  });

  it("works on subclasses", () => {
    class Tags extends RubySet {}
    expect(diffOf(Tags.of(1), Tags.of(2))).toEqual(["- 2,", "+ 1,"]);
    expect(diffOf(IndifferentHash.from({ a: 1 }), IndifferentHash.from({ a: 2 }))).toEqual([
      '- "a": 2,',
      '+ "a": 1,',
    ]);
  });

  it("shows no deleted entry", () => {
    const large = () => RubyHash.from(Array.from("abcdefghijkl", (key) => [key, 1]));
    expect(diffOf(large().exceptInPlace("c"), large())).toEqual(['- "c": 1,']);
  });
});

it("an enumerable is written in JSON as its elements", () => {
  const items = enumerable([sym("a"), RubyHash.of("b", 1, "2", float(2))]);
  expect([JSON.stringify(items), toJson(items)]).toEqual(['["a",{"2":2,"b":1}]', '["a",{"b":1,"2":2.0}]']);
  expect(asJson(items)[1]).toBeInstanceOf(RubyHash);
});

it("a Data loses no symbol or nil in JSON.stringify, and is written by toJson as Ruby writes it", () => {
  const tag = new (Data.define("name", "owner"))(sym("a"), undefined);
  expect([JSON.stringify(tag), toJson(tag)]).toEqual([
    '{"name":"a","owner":null}',
    '"#<data name=:a, owner=nil>"',
  ]);
  expect(asJson(tag, { only: sym("name") })).toStrictEqual({ name: "a" });
});

it("a Map's own toJSON counts inside a hash", () => {
  const secrets = Object.assign(new Map([["pin", 7]]), { toJSON: () => "hidden" });
  expect(JSON.stringify(RubyHash.of("in", secrets))).toBe('{"in":"hidden"}');
});

it("every iterator inherits what the engine gives its own", () => {
  const inherited = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  const iterables = [
    abc(),
    RubySet.of(1),
    abc().eachKey(),
    abc().lazy().take(0),
    enumerable([1]),
    range(1, 2),
  ];
  const iterators = [...iterables.map((iterable) => iterable[Symbol.iterator]()), RubySet.of(1).keys()];
  expect(iterators.filter((iterator) => !Object.prototype.isPrototypeOf.call(inherited, iterator))).toEqual(
    [],
  );
});

(Set.prototype.union ? it : it.skip)("a native Set's union and its kin take a RubySet", () => {
  expect([new Set([1]).union(RubySet.of(2)), new Set([1]).isSubsetOf(RubySet.of(1, 2))]).toEqual([
    new Set([1, 2]),
    true,
  ]);
});

describe("deep-equality assertions", () => {
  it.each([
    ["values", abc(), abc().set("a", 0)],
    ["keys", RubyHash.of("a", 1), RubyHash.of(sym("a"), 1)],
    ["sizes", abc(), new RubyHash()],
    ["a nil entry and none", RubyHash.of(undefined, undefined), new RubyHash()],
    ["an Integer and a Float key", RubyHash.of(1, 0), RubyHash.of(float(1), 0)],
    ["nested values", RubyHash.of(1, RubyHash.of(2, 3)), RubyHash.of(1, RubyHash.of(2, 4))],
    ["which value has which key", RubyHash.of(1, 2, 3, 4), RubyHash.of(1, 4, 3, 2)],
    ["indifferent hashes", new IndifferentHash({ a: 1 }), new IndifferentHash({ a: 2 })],
    ["sets", new RubySet([1]), new RubySet([2])],
    ["a hash and an empty object", abc(), {}],
  ])("tell apart %s", (_name, a, b) => {
    expect(a).not.toEqual(b);
    expect(b).not.toEqual(a);
    expect(() => assert.deepStrictEqual(a, b)).toThrow(assert.AssertionError);
  });

  it.each([3, 7])("pass for the same %i entries with another history", (size) => {
    const build = () => RubyHash.from(Array.from({ length: size }, (_, i) => [[i], i]));
    const used = build().set("gone", 0);
    used.delete("gone");
    expect(used).toEqual(build());
    assert.deepStrictEqual(used, build());
  });
});

describe("a fresh result is deep-equal to the same hash or set built directly", () => {
  const pairs = Array.from({ length: 12 }, (_, i) => [`k${i}`, i]);
  const used = () => RubyHash.from([["gone", 0], ...pairs]).tap((hash) => hash.delete("gone"));
  const withExtra = () => RubyHash.from([["extra", null], ...pairs]);

  it.each([
    ["except", () => withExtra().except("extra")],
    ["excluding", () => withExtra().excluding("extra")],
    ["compact", () => withExtra().compact()],
    ["deleteIf", () => withExtra().deleteIf((key) => key === "extra")],
    ["sliceInPlace", () => withExtra().sliceInPlace("extra")],
    ["a deep merge that deletes", () => withExtra().deepMerge({ extra: null }, { nil: "delete" })],
    ["dup", () => used().dup()],
    ["merge", () => used().merge({})],
    ["from", () => RubyHash.from(used())],
    ["transformValues", () => used().transformValues(Number)],
    ["deepDup", () => used().deepDup()],
  ])("after %s", (_name, make) => {
    expect(make()).toStrictEqual(RubyHash.from(pairs));
    assert.deepStrictEqual(make(), RubyHash.from(pairs));
  });

  it.each(["difference", "symmetricDifference"])("after a set's %s", (method) => {
    assert.deepStrictEqual(new RubySet(["extra", ...pairs])[method](["extra"]), new RubySet(pairs));
  });

  it("and a different one is not, even to the loose assert.deepEqual", () => {
    for (const other of [
      withExtra(),
      RubyHash.from(pairs).setDefault(0),
      RubyHash.from(pairs).compareByIdentity(),
    ]) {
      expect(() => assert.deepEqual(other, RubyHash.from(pairs))).toThrow(assert.AssertionError);
    }
  });
});
