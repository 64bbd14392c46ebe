import { execFileSync } from "node:child_process";
import { deepMerge, enumerable, RubyHash, RubySet } from "../../src";
import { keyClass, range } from "../support/fixtures";

describe("the work for structural items is linear", () => {
  const records = (items) => items.map((id) => ({ id }));

  it.each([
    ["uniq", (items) => enumerable(items).uniq().length],
    ["lazy uniq", (items) => enumerable(items).lazy().uniq().count()],
    ["tally", (items) => enumerable(items).tally().size],
    ["groupBy", (items) => enumerable(items).groupBy((item) => item).size],
    ["indexBy", (items) => enumerable(items).indexBy((item) => item).size],
    ["union", (items, others) => enumerable(items).union(others).length],
    ["intersection", (items, others) => enumerable(items).intersection(others).length],
    ["difference", (items, others) => enumerable(items).difference(others.slice(250, 500)).length],
    ["the set algebra", (items, others) => new RubySet(items).intersection(new Set(others)).size],
    ["mergeBy", (items) => enumerable(records(items)).mergeBy("id").length],
    [
      "deepMerge by union",
      (items, others) => deepMerge({ items }, { items: others }, { arrays: "union" }).items.length,
    ],
    [
      "deepMerge by key",
      (items, others) =>
        deepMerge(
          { rows: records(items.slice(500).flat()) },
          { rows: records(others.flat()) },
          { arrays: { by: "id" } },
        ).rows.length,
    ],
    [
      "assertValidKeys",
      (items, others) => RubyHash.from(items.map(([id]) => [id, 0])).assertValidKeys(others).size,
    ],
  ])("in %s", (_name, countResult) => {
    const Key = keyClass();
    const twiceEach = () => range(1000).map((i) => [new Key(i % 500)]);
    expect(countResult(twiceEach(), twiceEach().reverse())).toBe(500);
    // Comparing each with each would take hundreds of thousands.
    expect(Key.calls).toBeLessThan(10_000);
  });
});

describe("a million items", () => {
  // Run on the build and outside Jest's sandbox, whose slow globals would make this take many times longer.
  function run(library) {
    const items = Array.from({ length: 1_000_000 }, (_, i) => i);
    const list = library.enumerable(items);
    const one = library.enumerable([items]);
    const hash = library.RubyHash.from(items.entries());
    const holder = library.RubyHash.from({ items });
    return {
      max: list.max(),
      min: list.min(2),
      sum: list.sum(),
      last: list.reverseEach().first(),
      uniq: list.uniq().length,
      difference: list.difference(items.slice(1)),
      chain: list.chain(items).count(),
      flatMap: one.flatMap((all) => all).length,
      joined: one.sum([]).length,
      pulled: Array.from(one.lazy().flatMap((all) => all)).length,
      flatten: holder.flatten(2).length,
      concat: holder.deepMerge({ items }, { arrays: "concat" }).fetch("items").length,
      asKey: library.RubyHash.of(items, true).has(items.slice()),
      merge: hash.merge({ a: 1 }).size,
      shifted: items.every((i) => hash.shift()[0] === i),
    };
  }

  it("are never spread into a call", () => {
    const script = `console.log(JSON.stringify((${run})(require("ruby-hash"))))`;
    expect(
      JSON.parse(
        execFileSync(process.execPath, ["-e", script], { cwd: __dirname, encoding: "utf8", timeout: 60_000 }),
      ),
    ).toEqual({
      max: 999_999,
      min: [0, 1],
      sum: 499_999_500_000,
      last: 999_999,
      uniq: 1_000_000,
      difference: [0],
      chain: 2_000_000,
      flatMap: 1_000_000,
      joined: 1_000_000,
      pulled: 1_000_000,
      flatten: 1_000_001,
      concat: 2_000_000,
      asKey: true,
      merge: 1_000_001,
      shifted: true,
    });
  });
});
