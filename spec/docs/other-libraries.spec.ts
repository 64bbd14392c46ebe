import { produce } from "immer";
import { Data, deepDup, inspect, ParseError, parseRuby, RubyHash, RubySet } from "../../src";
import { selfContaining } from "../support/fixtures";

// The page's examples are run by examples.spec.ts, and its whole files by spec/package/other-libraries.test.mjs.
describe("what docs/other-libraries.md says without an example", () => {
  class Point extends Data.define("x") {}

  it.each([
    ["a date", new Date(0)],
    ["a regexp", /a/],
    ["a Data object", new Point(1)],
    ["a cycle", selfContaining()],
  ])("%s is refused on arrival, and never arrives as something else", (_name, value) => {
    const text = inspect(RubyHash.of("sent", value));
    expect(() => parseRuby(text, { keepFloats: true })).toThrow(ParseError);
  });

  it("deepDup shares sets, dates and other objects", () => {
    const values = [RubySet.of(1), new Set([1]), new Date(0), new Point(1)];
    expect(deepDup(values).map((copy, i) => copy === values[i])).toEqual([true, true, true, true]);
  });

  it("Immer does not freeze a hash", () => {
    const state = produce({}, (draft) => {
      draft.stock = new RubyHash();
    });
    expect(Object.isFrozen(state)).toBe(true);
    expect(state.stock.set("figs", 5).size).toBe(1);
  });
});
