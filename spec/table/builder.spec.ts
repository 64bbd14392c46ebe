import { enumerable, float, RubyHash, sym } from "../../src";
import { checkInvariants } from "../model/invariants";
import { keyClass, range } from "../support/fixtures";

const Key = keyClass();

describe("toH, which collects simple keys before it indexes them", () => {
  const distinct = range(40).map((i) => [i, `k${i}`, sym(`k${i}`), `k${i}`.padEnd(20), i + 0.5][i % 5]);
  const others = [0, -0, 0n, float(5), "k1", sym("k2"), "k3".padEnd(20), NaN, null, true, [1], new Key(1)];

  it.each([0, 3, 8, 9, 39, 40])("gives what set gives, with another key at %i", (at) => {
    for (const keys of [distinct, ...others.map((key) => distinct.toSpliced(at, 0, key, key))]) {
      const pairs = keys.map((key, i) => [key, i]);
      const hash = enumerable(pairs).toH();
      checkInvariants(hash, 0, []);
      const expected = pairs.reduce((all, [key, value]) => all.set(key, value), new RubyHash());
      expect([hash.toArray(), hash.valuesAt(...keys)]).toEqual([
        expected.toArray(),
        expected.valuesAt(...keys),
      ]);
    }
  });

  it("takes a list that grows or shrinks meanwhile", () => {
    const [growing, shrinking] = [range(20), range(40)];
    expect([
      enumerable(growing)
        .toH((n) => [n, n < 10 && growing.push(n + 20)])
        .keys(),
      enumerable(shrinking)
        .toH((n) => [n, shrinking.pop()])
        .keys(),
    ]).toEqual([range(30), range(20)]);
  });
});
