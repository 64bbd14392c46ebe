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
