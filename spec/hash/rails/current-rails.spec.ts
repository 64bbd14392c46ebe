// The answers are those of ActiveSupport 8.
import {
  ArgumentError,
  asJson,
  Data,
  deepDup,
  enumerable,
  float,
  IndifferentHash,
  isBlank,
  isPresent,
  NestingError,
  presence,
  range,
  RubyHash,
  RubySet,
  SoleItemExpectedError,
  sym,
} from "../../../src";
import { endless, keyClass, nest, selfContaining } from "../../support/fixtures";
import "../../support/matchers";

const symbolic = (fields) => RubyHash.from(fields).symbolizeKeys();

describe("IndifferentHash.new", () => {
  it("takes a hash as the entries, with its default", () => {
    const hash = IndifferentHash.new(RubyHash.withDefault(9).set(sym("a"), symbolic({ b: 1 })));
    expect([hash, hash.get(sym("a")).get(sym("b")), hash.get("z")]).toPrint('[{"a" => {"b" => 1}}, 1, 9]');
    expect(IndifferentHash.new({ a: 1 }).get(sym("z"))).toBeUndefined();
  });

  it("takes anything else as the default, and a function as the default proc", () => {
    expect(
      [7, [[1, 2]], (_hash, key) => key].map((given) => IndifferentHash.new(given).get(sym("z"))),
    ).toEqual([7, [[1, 2]], "z"]);
  });
});

describe("an indifferent hash", () => {
  it("as the defaults of a plain hash, yields to the caller's symbol keys", () => {
    const defaults = IndifferentHash.new({ page: 1, per: 5 });
    const merged = symbolic({ page: 3 }).withDefaults(defaults);
    expect([merged, merged instanceof IndifferentHash]).toPrint('[{"page" => 3, "per" => 5}, true]');
    expect(symbolic({ page: 3 })["with_defaults!"](defaults)).toPrint('{"page" => 3, "per" => 5}');
  });

  it("takes nil for an empty hash in reverseMerge and replace", () => {
    const hash = IndifferentHash.new({ a: 1 });
    expect([hash.reverse_merge(null), hash.dup().reverseUpdate(undefined), hash.replace(null)]).toPrint(
      '[{"a" => 1}, {"a" => 1}, {}]',
    );
  });

  it("keeps its default in symbolizeKeys", () => {
    const plain = RubyHash.withDefault(0).update({ a: 1 }).withIndifferentAccess().symbolizeKeys();
    expect([plain, plain.get(sym("x"))]).toPrint("[{a: 1}, 0]");
  });

  it.each([
    ["withIndifferentAccess", (source) => RubyHash.from(source).withIndifferentAccess()],
    ["the constructor", (source) => new IndifferentHash(source)],
    ["new", (source) => IndifferentHash.new(source)],
    ["from", (source) => IndifferentHash.from(source)],
    ["merge", (source) => new IndifferentHash().merge(source)],
    ["mergeInPlace", (source) => new IndifferentHash().mergeInPlace(source)],
    ["replace", (source) => new IndifferentHash().replace(source)],
    ["reverseMerge", (source) => new IndifferentHash().reverseMerge(source)],
  ])("has arrays of its own after %s", (_name, take) => {
    const list = Object.freeze([Object.freeze(["a"])]);
    const hash = take({ list, inner: { list } });
    hash.get("list").push("b");
    hash.dig("inner", "list", 0).push("c");
    expect([hash, list]).toPrint('[{"list" => [["a"], "b"], "inner" => {"list" => [["a", "c"]]}}, [["a"]]]');
  });

  it.each(["deepStringifyKeysInPlace", "deepSymbolizeKeysInPlace"])(
    "nested in a plain one survives %s",
    (method) => {
      const hash = RubyHash.of("u", [IndifferentHash.new({ id: 1 })], "c", RubyHash.withDefault(0));
      const [user, counts] = hash[method]().values();
      expect([user[0].get(sym("id")), user[0].get("id"), counts.get("z")]).toEqual([1, 1, 0]);
    },
  );
});

describe("toQuery", () => {
  it.each([
    ["sorts the pairs and escapes as a form does", symbolic({ b: 1, a: "x y&z" }), "a=x+y%26z&b=1"],
    ["gives nil no equals sign", { a: null, b: "", c: false }, "a&b=&c=false"],
    ["leaves out what is empty", { a: [], b: {}, c: [1, null, []], d: { e: {} } }, "c%5B%5D=1&c%5B%5D"],
    [
      "keeps the order inside a list",
      { rows: [{ y: 1, x: 2 }, { y: 3 }] },
      "rows%5B%5D%5By%5D=1&rows%5B%5D%5Bx%5D=2&rows%5B%5D%5By%5D=3",
    ],
    ["writes keys and values as to_s does", RubyHash.of("é*~", sym("s"), 2, float(1)), "%C3%A9%2A~=s&2=1.0"],
    ["escapes what encodeURIComponent spares", { "a=b": "!'()%20+#\n" }, "a%3Db=%21%27%28%29%2520%2B%23%0A"],
    ["joins a key that is a list with slashes", RubyHash.of([1, 2], 3), "1%2F2=3"],
    [
      "asks an instance for its toParam",
      {
        id: new (class {
          toParam = () => "7-ada";
        })(),
      },
      "id=7-ada",
    ],
  ])("%s", (_name, hash, query) => {
    expect([RubyHash.from(hash).toQuery(), RubyHash.from(hash).to_param()]).toEqual([query, query]);
  });

  it("puts a namespace before each key", () => {
    expect(RubyHash.from({ u: { z: 1, tags: ["p", "q"] } }).toQuery("form")).toBe(
      "form%5Bu%5D%5Btags%5D%5B%5D=p&form%5Bu%5D%5Btags%5D%5B%5D=q&form%5Bu%5D%5Bz%5D=1",
    );
  });

  it("refuses a cycle, too deep a nesting, half a character and a namespace that is no name", () => {
    expect(() => selfContaining().toQuery()).toThrow(NestingError);
    expect(nest(1000, (inner) => RubyHash.of("a", inner)).toQuery()).toHaveLength(3 + 999 * 7);
    expect(() => nest(1001, (inner) => RubyHash.of("a", inner)).toQuery()).toThrow(NestingError);
    expect(() => RubyHash.of("a", "\ud800").toQuery()).toThrow(ArgumentError);
    expect(() => new RubyHash().toQuery({})).toThrow(TypeError);
  });
});

describe("asJson", () => {
  class Pet extends Data.define("name") {}
  class Account {
    id = 1;
    pin = 7;
  }

  it("leaves only what JSON can hold", () => {
    const values = [
      sym("s"),
      Infinity,
      float(1),
      new Date(0),
      new Set([sym("a")]),
      range(1, null),
      new Pet("Rex"),
      new Account(),
    ];
    expect(RubyHash.of(1, values).asJson()).toPrint(
      '{"1" => ["s", nil, 1.0, "1970-01-01T00:00:00.000Z", ["a"], "1..", {"name" => "Rex"}, {"id" => 1, "pin" => 7}]}',
    );
  });

  it("applies only and except at every depth", () => {
    const hash = RubyHash.from({ pin: 1, id: 2, owner: [new Account()] });
    expect(hash.asJson({ except: "pin" })).toPrint('{"id" => 2, "owner" => [{"id" => 1}]}');
    expect(hash.as_json({ only: ["owner", "pin"], except: "pin" })).toPrint(
      '{"owner" => [{"pin" => 7}], "pin" => 1}',
    );
    expect(hash.withIndifferentAccess().asJson({ only: sym("id") })).toPrint('{"id" => 2}');
  });

  it.each(["name", sym("name")])("names a member of a Data object by %p", (key) => {
    expect([asJson(new Pet("Rex"), { only: key }), asJson([new Pet("Rex")], { except: key })]).toEqual([
      { name: "Rex" },
      [{}],
    ]);
  });

  it("asks an instance for its own asJson or toHash", () => {
    const own = new (class {
      asJson = (options) => options.only;
    })();
    const convertible = new (class {
      toHash = () => ({ a: sym("x"), b: 2 });
    })();
    expect(asJson([own, convertible], { only: "a" })).toEqual(["a", { a: "x" }]);
  });

  it("refuses a cycle, through an instance too, and an unknown option", () => {
    const account = new Account();
    account.self = account;
    for (const value of [selfContaining(), account]) expect(() => asJson(value)).toThrow(NestingError);
    expect(() => asJson({}, { includes: "a" })).toThrow(ArgumentError);
  });
});

describe("every enumerable", () => {
  class Row extends Data.define("id") {}
  const rows = enumerable([1, 5, 3].map((id) => new Row(id)));
  const ids = (list) => list.map((row) => row.id);

  it("has excluding, which gives a hash of a hash", () => {
    const hash = symbolic({ a: 1, b: 2, c: 3 });
    expect([hash.excluding(sym("a"), sym("c")), hash.without([sym("a"), sym("b")])]).toPrint(
      "[{b: 2}, {c: 3}]",
    );
    expect(hash.withIndifferentAccess().without(sym("a"), "b").get(sym("c"))).toBe(3);
    expect(hash.withIndifferentAccess().without(sym("a"))).toPrint('{"b" => 2, "c" => 3}');
    expect([enumerable([1, 2, 3]).excluding([1, 2]), RubySet.of([1], [2]).without([[1]])]).toEqual([
      [3],
      [[2]],
    ]);
  });

  it("has including and excludes", () => {
    expect(symbolic({ a: 1 }).including([sym("b"), 2])).toPrint("[[:a, 1], :b, 2]");
    expect(enumerable([1]).including([2, 3], 4)).toEqual([1, 2, 3, 4]);
    expect([symbolic({ a: 1 })["exclude?"](sym("a")), range(1, 3).excludes(4)]).toEqual([false, true]);
  });

  it("has compactBlank", () => {
    expect(enumerable([1, "", null, " ", [], {}, false, 0]).compactBlank()).toEqual([1, 0]);
    expect(RubySet.of(1, null, "").compact_blank()).toEqual([1]);
  });

  it.each(["id", sym("id")])("has minimum, maximum and inOrderOf by the property %p", (key) => {
    expect([rows.minimum(key), rows.maximum(key), enumerable([]).minimum(key)]).toEqual([1, 5, undefined]);
    expect(ids(rows.inOrderOf(key, [3, 9, 1]))).toEqual([3, 1]);
    expect(ids(rows.in_order_of(key, [3, 9, 3], { filter: false }))).toEqual([3, 1, 5]);
  });

  it("calls the method that a key names", () => {
    class Sized extends Row {
      double() {
        return 2 * this.id;
      }
    }
    const sized = enumerable([new Sized(1), new Sized(2)]);
    expect([sized.maximum("double"), ids(sized.inOrderOf("double", [4, 2]))]).toEqual([4, [2, 1]]);
  });

  it("has sole, which reads no more than it must", () => {
    expect(symbolic({ a: 1 }).sole()).toPrint("[:a, 1]");
    expect(enumerable([null]).sole()).toBeNull();
    expect(() => enumerable([]).sole()).toRaise(SoleItemExpectedError, "no item found");
    expect(() => enumerable(endless()).sole()).toRaise(SoleItemExpectedError, "multiple items found");
  });

  it("asks each structural item only a few questions", () => {
    const Key = keyClass();
    const keys = () => range(1, 1000).map((id) => new Key(id));
    const records = enumerable(keys().map((id) => ({ id })));
    expect(enumerable(keys()).excluding(keys())).toEqual([]);
    expect(records.inOrderOf("id", keys().reverse(), { filter: false })[0].id.id).toBe(1000);
    expect(Key.calls).toBeLessThan(1000 * 12);
  });
});

describe("the rest", () => {
  it("presence, isBlank, isPresent and deepDup take any value", () => {
    expect([{}, { a: 1 }, " ", 0, false].map(presence)).toEqual([
      undefined,
      { a: 1 },
      undefined,
      0,
      undefined,
    ]);
    expect([new RubyHash().presence(), symbolic({ a: 1 }).presence()]).toPrint("[nil, {a: 1}]");
    expect([isBlank(new Set()), isPresent(range(2, 1)), deepDup(5)]).toEqual([true, true, 5]);
  });

  it("reverseUpdate and toOptions are other names", () => {
    expect(symbolic({ a: 1 }).reverse_update(symbolic({ a: 2, b: 3 }))).toPrint("{a: 1, b: 3}");
    expect(RubyHash.from({ a: 1 }).to_options()).toPrint("{a: 1}");
  });

  it("deepSlice leaves out the fields of an instance that it was not asked for", () => {
    class Owner {
      name = "Ada";
      pin = 7;
    }
    class Wrapped {
      toHash = () => RubyHash.of("name", "Bo", "pin", 8);
    }
    const [at, span, whole] = [new Date(0), range(1, 2), new Owner()];
    const hash = RubyHash.from({ owner: [new Owner(), new Wrapped(), at, span], whole });
    const sliced = hash.deepSlice("whole", { owner: ["name"] });
    expect(sliced.get("owner")).toPrint(
      '[{"name" => "Ada"}, {"name" => "Bo"}, 1970-01-01 00:00:00 UTC, 1..2]',
    );
    expect(sliced.get("whole")).toBe(whole);
    expect(hash.deepSlice({ whole: sym("pin") })).toPrint('{"whole" => {"pin" => 7}}');
  });
});
