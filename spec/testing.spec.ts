import { isEqualWith } from "lodash";
import { Data, float, IndifferentHash, range, RubyHash, RubySet, sym } from "../src";
import { equalityTester, snapshotSerializer } from "../src/testing";
import { abc, selfContaining } from "./support/fixtures";

expect.addEqualityTesters([equalityTester]);
expect.addSnapshotSerializer(snapshotSerializer);

class Box {
  constructor(readonly content) {}
}

describe("with the tester, toEqual", () => {
  const holding = (value) => RubyHash.of("a", [value]);
  const boxedInItself = () => abc().tap((hash) => hash.set("box", new Box(hash)));
  class Unique extends Box {
    equals() {
      return false;
    }
  }
  const large = () => RubyHash.from(range(1, 20).map((n) => [n, n]));

  it.each([
    ["another order", abc(), RubyHash.from({ c: 3, b: 2, a: 1 })],
    ["another default", abc().setDefault(0), abc()],
    ["another history", large().set("x", 0).exceptInPlace("x"), large()],
    ["another class", new IndifferentHash({ a: 1 }), RubyHash.of("a", 1)],
    ["a plain object", abc(), { c: 3, b: 2, a: 1 }],
    ["values that are ==", RubyHash.of(1, [float(1), null, 2n, NaN]), RubyHash.of(1, [1, undefined, 2, NaN])],
    ["sets in another order", RubySet.of([1], 2), new Set([2, [1]])],
    [
      "hashes deep in other values",
      [{ at: new Map([[1, RubyHash.of(1, 2, 3, 4)]]) }],
      [{ at: new Map([[1, RubyHash.of(3, 4, 1, 2)]]) }],
    ],
    ["cycles", selfContaining(), selfContaining()],
    ["endless ranges", range(1, null), range(1, null)],
    ["URLs", holding(new URL("file:///a")), holding(new URL("file:///a"))],
    ["errors", holding(new Error("a")), holding(new Error("a"))],
    ["instances with no equals", holding(new Box(1)), holding(new Box(1))],
    ["an instance and a plain object", holding(new Box(1)), holding({ content: 1 })],
    ["hashes in instances in hashes", holding(new Box(abc())), holding(new Box({ c: 3, b: 2, a: 1 }))],
    ["cycles through instances", boxedInItself(), boxedInItself()],
  ])("passes for %s", (_name, a, b) => {
    expect(a).toEqual(b);
    expect(b).toEqual(a);
  });

  it.each([
    ["a symbol and a string", RubyHash.of("a", 1), RubyHash.of(sym("a"), 1)],
    ["an Integer and a Float key", RubyHash.of(1, 1), RubyHash.of(float(1), 1)],
    ["a nil entry and none", RubyHash.of("a", undefined), {}],
    ["a nil entry and none, further in", RubyHash.of(1, { a: undefined }), RubyHash.of(1, {})],
    ["a hash and its pairs", abc(), abc().toArray()],
    ["a hash and a set", new RubyHash(), new RubySet()],
    ["a set and a larger one", RubySet.of(1), RubySet.of(1, 2)],
    ["two ranges", range(1, null), range(2, null)],
    ["two URLs", holding(new URL("file:///a")), holding(new URL("file:///b"))],
    ["two errors", holding(new Error("a")), holding(new Error("b"))],
    ["two instances", holding(new Box(1)), holding(new Box(2))],
    ["instances whose equals says no", holding(new Unique(1)), holding(new Unique(1))],
    ["an instance and a hash", holding(new Box(1)), holding(RubyHash.of("content", 1))],
    ["instances as keys, which count by identity", RubyHash.of(new Box(1), 1), RubyHash.of(new Box(1), 1)],
    ["values outside any hash, which are the runner's", [null], [undefined]],
  ])("fails for %s", (_name, a, b) => {
    expect(a).not.toEqual(b);
    expect(b).not.toEqual(a);
  });

  it("leaves it to toStrictEqual to tell an instance from a plain object", () => {
    expect(holding(new Box(1))).not.toStrictEqual(holding({ content: 1 }));
  });

  it("takes matchers as values, and in place of a hash", () => {
    const user = RubyHash.from({ id: 7, tags: [{ name: "ant" }], more: abc() });
    const wanted = (id) =>
      RubyHash.from({ more: expect.any(RubyHash), tags: [{ name: expect.stringMatching(/^a/) }], id });
    expect(user).toEqual(wanted(expect.any(Number)));
    expect(user).not.toEqual(wanted(expect.any(String)));
    expect([user]).toEqual([expect.any(RubyHash)]);
  });
});

it("with no runner to ask, the tester compares instances by identity", () => {
  const box = new Box(1);
  expect(
    [box, new Box(1)].map((other) => equalityTester(RubyHash.of(1, box), RubyHash.of(1, other))),
  ).toEqual([true, false]);
});

it("as lodash's customizer, the tester takes no key or index for a list of testers", () => {
  const holding = (hash) => ({ in: [hash], at: hash });
  expect(isEqualWith(holding(abc()), holding({ c: 3, b: 2, a: 1 }), equalityTester)).toBe(true);
});

it("a snapshot has Ruby's form, an entry on each line", () => {
  class Point extends Data.define("x") {}
  const hash = RubyHash.of(
    sym("a"),
    [float(1), null],
    "a",
    RubySet.of(new Point(1)),
    1,
    {},
    "1",
    range(1, null),
  );
  expect({ hash: hash.set([1, 2], hash) }).toMatchInlineSnapshot(`
    {
      "hash": {
        a: [
          1.0,
          nil,
        ],
        "a" => Set[
          #<data Point x=1>,
        ],
        1 => {},
        "1" => 1..,
        [1, 2] => {...},
      },
    }
  `);
});
