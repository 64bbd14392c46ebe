import { FrozenError, RubyHash } from "../../src";
import "../support/matchers";

class Inventory extends RubyHash {
  owner = "nobody";
}

describe("a subclass", () => {
  it.each([
    ["from", [{}]],
    ["deepFrom", [{}]],
    ["of", []],
    ["[]", [1, 2]],
    ["new", []],
    ["withDefault", [0]],
    ["withDefaultProc", [() => 0]],
    ["record", [{}]],
  ])("is what its static %s makes", (method, args) => {
    const hash = Inventory[method](...args);
    expect([hash.constructor, hash.owner]).toEqual([Inventory, "nobody"]);
  });

  it("passes its properties to a copy, which has its own entries", () => {
    const original = new Inventory({ a: 1 });
    original.owner = "me";
    const copy = original.merge({ b: 2 });
    expect([copy.owner, copy.size, original.size]).toEqual(["me", 2, 1]);
  });

  it("equals a plain hash, and is the same key", () => {
    expect(RubyHash.of(new Inventory({ a: 1 }), "found").get({ a: 1 })).toBe("found");
  });

  it("is named in errors", () => {
    expect(() => new Inventory().freeze().clear()).toRaise(FrozenError, "can't modify frozen Inventory: {}");
  });

  it("can answer for missing keys by overriding default", () => {
    class Echo extends RubyHash {
      default(key) {
        return key;
      }
    }
    const echo = new Echo();
    expect([echo.get(1), echo.valuesAt(2), echo.dig(3), echo.fetch(4, 0)]).toEqual([1, [2], 3, 0]);
  });

  it("has its set used by store and by Ruby's spelling", () => {
    class Lowercase extends RubyHash {
      set(key, value) {
        return super.set(key.toLowerCase(), value);
      }
    }
    expect(new Lowercase().tap((hash) => hash["[]="]("A", 1))).toPrint('{"a" => 1}');
  });
});

describe("a subclass's own members", () => {
  it("are not called by a method that only reads", () => {
    class Logged extends RubyHash {
      log = ["made"];
      clear() {
        this.log.length = 0;
        return super.clear();
      }
    }
    const logged = new Logged({ a: null, b: 1 });
    const holder = RubyHash.of("logged", logged);
    holder.deepDup();
    RubyHash.deepFrom(holder);
    new RubyHash().deepMerge(holder, { nil: "ignore", copy: true });
    expect(logged.log).toEqual(["made"]);
  });

  it("can copy private state in dup, which deep copies call", () => {
    class Tagged extends RubyHash {
      #tag = "new";
      tag = () => this.#tag;
      dup() {
        const copy = new Tagged(this);
        copy.#tag = "copy";
        return copy;
      }
    }
    expect(new Tagged({ a: [1] }).deepDup().tag()).toBe("copy");
  });

  it("may have any name that is not public", () => {
    class Busy extends RubyHash {}
    const names = "table fallback transform generate replica derive inherit argument iterate gather yielding";
    for (const name of names.split(" ")) Object.defineProperty(Busy.prototype, name, { value: "mine" });
    const busy = Busy.withDefault(0).merge({ a: 1, b: 2 });
    expect([busy.get("z"), busy.map((_key, n) => n), busy.chunk(() => 1).count()]).toEqual([0, [1, 2], 1]);
    expect(busy.select((_key, n) => n > 1).deepMerge(busy)).toPrint('{"b" => 2, "a" => 1}');
  });
});

describe("a subclass whose dup is no plain copy", () => {
  class Forgetful extends RubyHash {
    dup() {
      return super.dup().exceptInPlace("id").set("copy", true);
    }
  }
  const hash = () => new Forgetful({ id: { x: 1 }, n: 1 });

  it("loses nothing in the deep methods that work in place", () => {
    for (const options of [{}, { copy: true }]) {
      expect(hash().deepMergeInPlace({ id: { y: 2 } }, options)).toPrint(
        '{"id" => {"x" => 1, "y" => 2}, "n" => 1}',
      );
    }
    expect(hash().deepSymbolizeKeysInPlace()).toPrint("{id: {x: 1}, n: 1}");
  });

  it("or in deepDup", () => {
    expect(hash().deepDup()).toPrint('{"id" => {"x" => 1}, "n" => 1}');
  });
});

it("merging reaches a subclass's private fields only on the receiver", () => {
  class Cased extends RubyHash {
    #method = "toLowerCase";
    convertKey(key) {
      return key[this.#method]();
    }
    mergeInPlace() {
      throw new Error("read-only");
    }
  }
  const hash = Cased.of("A", 1);
  expect([hash.merge({ B: 2 }), hash.reverseMerge({ A: 0, C: 3 })]).toPrint(
    '[{"a" => 1, "b" => 2}, {"a" => 1, "c" => 3}]',
  );
});
