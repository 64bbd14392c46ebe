import { RubyHash, RuntimeError, sym } from "../../src";
import { range } from "../support/fixtures";

describe("deepMergeInPlace", () => {
  it("does not copy the receiver, so that accumulating is linear", () => {
    let copied = 0;
    const hash = RubyHash.from(range(100).map((i) => [`key${i}`, i]));
    const { dup } = RubyHash.prototype;
    const spy = jest.spyOn(RubyHash.prototype, "dup").mockImplementation(function () {
      copied += this.size;
      return dup.call(this);
    });
    hash.deepMergeInPlace({ key5: 0, more: 1 });
    spy.mockRestore();
    expect([copied, hash.size, hash.get("key5")]).toEqual([1, 101, 0]);
  });

  it.each([{}, { nil: "delete" }, { keys: "indifferent" }, { keys: "indifferent", knockout: "--" }])(
    "gives what deepMerge gives with %j, in the same order",
    (options) => {
      const mine = () => RubyHash.of("a", { x: 1 }, "b", 2, sym("c"), 3, "d", 4);
      const other = RubyHash.of("new", 1, "d", null, "c", "--", sym("a"), { y: 2 });
      expect(mine().deepMergeInPlace(other, options).inspect()).toBe(
        mine().deepMerge(other, options).inspect(),
      );
    },
  );

  it("changes nothing when an iteration refuses its new key", () => {
    const hash = RubyHash.from({ a: 1, b: 2 });
    const merge = () => hash.deepMergeInPlace({ a: 9, b: null, c: 3 }, { nil: "delete" });
    expect(() => hash.each(merge)).toThrow(RuntimeError);
    expect(hash.inspect()).toBe('{"a" => 1, "b" => 2}');
  });
});
