import { Enumerator, float, range, RubyHash, RubyRange } from "../../src";
import "../support/matchers";

describe("a range past 2^53", () => {
  it("has its true last elements and sum", () => {
    expect(range(0n, 2n ** 64n - 1n).last(2)).toEqual([2n ** 64n - 2n, 2n ** 64n - 1n]);
    expect(range(1n, 10n ** 17n).sum()).toBe((10n ** 17n * (10n ** 17n + 1n)) / 2n);
    expect(range(-(2 ** 53) + 1, 2 ** 53 - 1).max(2)).toEqual([2 ** 53 - 1, 2 ** 53 - 2]);
    expect(range(0, 2n ** 53n + 1n).last(3)).toEqual([2 ** 53 - 1, 2n ** 53n, 2n ** 53n + 1n]);
  });

  it("has a sum that is a bigint only if a term is one and none is a Float", () => {
    const sums = [range(1, 3).sum(1), range(1, 3).sum(1n), range(1n, 3n).sum(1), range(1n, 3n).sum(float(1))];
    expect(sums).toEqual([7, 7n, 7n, 7]);
    expect([range(1n, 0n).sum(), range(1, 2 ** 50).sum(0.5)]).toEqual([0, 2 ** 99 + 2 ** 49]);
    expect(range(1, 3).sum(10, (n) => n * n)).toBe(24);
  });
});

describe("a range of strings", () => {
  it("counts in letters and in padded numerals", () => {
    const columns = range("A", "ZZ").toArray();
    expect([columns.length, columns[26], columns.at(-1)]).toEqual([702, "AA", "ZZ"]);
    expect([...range("08", "11")]).toEqual(["08", "09", "10", "11"]);
  });

  it("refuses a fraction as its step", () => {
    expect(() => range("a", "e").step(1.5).toArray()).toRaise(
      TypeError,
      "no implicit conversion of Float into String",
    );
  });

  it("computes only what is asked for", () => {
    const huge = range("a", "z".repeat(20));
    expect([huge.first(2), huge.includes("ab"), huge.includes(1)]).toEqual([["a", "b"], true, false]);
    expect(
      range("y", null)
        .lazy()
        .map((text) => `${text}!`)
        .first(3),
    ).toEqual(["y!", "z!", "aa!"]);
  });
});

describe("a numeric step", () => {
  it("is an Enumerator whose each returns the range", () => {
    const whole = range(1, 5);
    const steps = whole.step(2);
    expect(steps).toBeInstanceOf(Enumerator);
    expect([steps.next(), steps.next(), steps.size]).toEqual([1, 3, 3]);
    expect(steps.each(() => {})).toBe(whole);
  });

  it("is a key by value", () => {
    const hash = RubyHash.of(range(1, 9).step(2), "odd");
    const others = [range(1n, 9n).step(2n), range(1, 9).step(3), range(1, 9).step(float(2)), range(1, 9)];
    expect(others.map((key) => hash.get(key))).toEqual(["odd", undefined, undefined, undefined]);
  });

  it("has no last number if it never ends", () => {
    expect(() => range(1, Infinity).step(2).last()).toRaise(
      RangeError,
      "cannot get the last element of endless arithmetic sequence",
    );
  });
});

it("a subclass that iterates other values by its own each answers from them", () => {
  class Days extends RubyRange {
    each(block) {
      for (let time = +this.begin; time <= +this.end; time += 86_400_000) block(new Date(time));
      return this;
    }
    get size() {
      return undefined;
    }
  }
  const days = new Days(new Date(0), new Date(2 * 86_400_000));
  expect(days.count()).toBe(3);
  expect(days.max(2).map((day) => day.getUTCDate())).toEqual([3, 2]);
});
