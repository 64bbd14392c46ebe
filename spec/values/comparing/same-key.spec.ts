import fc from "fast-check";
import { Data, eql, float, hashCode, range, RubyHash, RubySet, sym } from "../../../src";
import { viewOf } from "../../../src/values/views/view-of";
import { bare, foreign, keyClass, range as upTo } from "../../support/fixtures";

const Box = Data.define("content");
const Key = keyClass();

/** Each row has ways to write one Ruby value. */
const ATOMS = [
  [() => null, () => undefined],
  [() => 0, () => -0, () => 0n],
  [() => 1, () => 1n],
  [() => 2 ** 53],
  [() => 2n ** 53n],
  [() => NaN],
  [() => float(1)],
  [() => float(0), () => float(-0)],
  [() => "1"],
  [() => sym("1")],
  [() => true],
  [() => new Date(1), () => foreign("new Date(1)")],
  [() => /a/i, () => foreign("/a/i")],
  [() => Uint8Array.of(1), () => foreign("Uint8Array.of(1)")],
  [() => range(1, 2), () => range(1n, 2n)],
  [() => new Key(1)],
];

const named = (items) => items.map((item, i) => [`k${i}`, item]);
const CONTAINERS = [
  [(items) => items],
  [(items) => new Box(items)],
  [(items) => new RubySet(items), (items) => new Set(items), (items) => new Set(items.toReversed())],
  [
    (items) => RubyHash.from(named(items)),
    (items) => Object.fromEntries(named(items).reverse()),
    (items) => bare(Object.fromEntries(named(items))),
    (items) => new Map(named(items)),
  ],
  [
    (items) => RubyHash.from(items.map((item) => [item, 1])),
    (items) => new Map(items.map((item) => [item, 1])),
  ],
];

const { value: valueTree } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.record({ forms: fc.constantFrom(...ATOMS) }),
    fc.record({
      forms: fc.constantFrom(...CONTAINERS),
      items: fc.array(tie("value"), { maxLength: 3 }),
      isDoubled: fc.boolean(),
    }),
  ),
}));

/** Writes the value in the forms that `pick` chooses. Doubled items give native containers keys that are `eql`. */
function build({ forms, items = [], isDoubled }, pick) {
  const parts = (isDoubled ? [...items, ...items] : items).map((item) => build(item, pick));
  return forms[pick.next().value % forms.length](parts);
}

it("values that are eql have one hash code, and are one key in a table of any size and in a Map", () => {
  let matches = 0;
  fc.assert(
    fc.property(valueTree, fc.infiniteStream(fc.nat()), (tree, pick) => {
      const [a, b] = [build(tree, pick), build(tree, pick)];
      const isSame = eql(a, b);
      if (isSame) expect(hashCode(a)).toBe(hashCode(b));
      if (isSame) matches++;
      const large = RubyHash.from(upTo(20).map((n) => [`filler ${n}`, n])).set(b, 1);
      const found = [RubyHash.of(b, 1).has(a), large.has(a), viewOf(new Map([[b, 1]])).get(a) === 1];
      expect(found).toEqual([isSame, isSame, isSame]);
    }),
    { seed: 18, numRuns: 1500 },
  );
  expect(matches).toBeGreaterThan(1000);
});

describe("the view of a Map", () => {
  it("indexes its keys once, while it is written to and deleted from", () => {
    const view = viewOf(new Map(upTo(200).map((id) => [new Key(id), id])));
    Key.calls = 0;
    for (const id of upTo(200)) {
      view.delete(new Key(id));
      view.set(new Key(-1 - id), id);
    }
    expect([view.size, view.get(new Key(-200))]).toEqual([200, 199]);
    expect(Key.calls).toBeLessThan(200 * 10);
  });
});
