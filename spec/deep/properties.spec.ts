import fc from "fast-check";
import { deepMerge, inspect, RubyHash, sym } from "../../src";

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 20_260_101, numRuns: 300 });

const KINDS = [Object.fromEntries, (pairs) => new Map(pairs), (pairs) => RubyHash.from(pairs)];

/** Hashes of every kind over so few keys that two of them mostly overlap. */
function hashes(keys) {
  const leaf = fc.constantFrom(0, 1, "x", "--", "--x", null, undefined, false);
  const hashOf = (value) =>
    fc
      .tuple(fc.constantFrom(...KINDS), fc.array(fc.tuple(fc.constantFrom(...keys), value), { maxLength: 4 }))
      .map(([make, pairs]) => make(pairs));
  const valueOf = (inner) =>
    fc.oneof(
      leaf,
      hashOf(inner),
      fc.array(inner, { maxLength: 3 }),
      fc.array(hashOf(inner), { maxLength: 2 }),
    );
  return hashOf(valueOf(valueOf(leaf)));
}

const anyHash = hashes(["a", "id", "__proto__", sym("a")]);
const anyOptions = fc.record(
  {
    arrays: fc.constantFrom("replace", "concat", "union", "byIndex", "override", { by: "id" }),
    nil: fc.constantFrom("overwrite", "ignore", "delete"),
    prefer: fc.constantFrom("other", "self"),
    knockout: fc.constant("--"),
    keys: fc.constantFrom("strict", "indifferent"),
    copy: fc.boolean(),
  },
  { requiredKeys: [] },
);
const anyBlock = fc.constantFrom(
  undefined,
  (_key, mine) => mine,
  (_key, mine, theirs) => [mine, theirs],
);

function containersIn(value) {
  if (typeof value !== "object" || value === null) return [];
  const parts = Array.isArray(value) ? value : RubyHash.from(value).flatten();
  return [value, ...parts.flatMap(containersIn)];
}

function sharedContainers(result, inputs) {
  const theirs = new Set(containersIn(inputs));
  return containersIn(result).filter((container) => theirs.has(container));
}

describe("for any hashes and options", () => {
  it("deepMerge changes neither input", () => {
    check(anyHash, anyHash, anyOptions, anyBlock, (mine, theirs, options, block) => {
      const before = inspect([mine, theirs]);
      deepMerge(mine, theirs, options, block);
      expect(inspect([mine, theirs])).toBe(before);
    });
  });

  it("deepMergeInPlace gives what deepMerge gives, and does not change the other", () => {
    check(anyHash, anyHash, anyOptions, anyBlock, (mine, theirs, options, block) => {
      const expected = inspect([RubyHash.from(mine).deepMerge(theirs, options, block), theirs]);
      expect(inspect([RubyHash.from(mine).deepMergeInPlace(theirs, options, block), theirs])).toBe(expected);
    });
  });

  it("copy shares no container with an input, and changes nothing else", () => {
    check(anyHash, anyHash, anyOptions, anyBlock, (mine, theirs, options, block) => {
      const copied = deepMerge(mine, theirs, { ...options, copy: true }, block);
      expect(sharedContainers(copied, [mine, theirs])).toEqual([]);
      expect(inspect(copied)).toBe(inspect(deepMerge(mine, theirs, { ...options, copy: false }, block)));
    });
  });

  it("deepDup gives the same, and shares no container", () => {
    check(anyHash, (hash) => {
      const copy = RubyHash.from(hash).deepDup();
      expect([inspect(copy), sharedContainers(copy, hash)]).toEqual([inspect(hash), []]);
    });
  });

  it("unflattenKeys undoes flattenKeys", () => {
    check(hashes(["a", "b", "", "__proto__"]), fc.constantFrom(".", "/", "::"), (hash, separator) => {
      expect(inspect(RubyHash.from(hash).flattenKeys(separator).unflattenKeys(separator))).toBe(
        inspect(hash),
      );
    });
  });

  it("applying what deepDiff lists gives the other hash", () => {
    check(anyHash, anyHash, (mine, theirs) => {
      const patched = RubyHash.deepFrom(mine);
      for (const { op, path, after } of RubyHash.from(mine).deepDiff(theirs)) {
        if (op !== "remove") patched.bury(...path, after);
        else (path.length > 1 ? patched.dig(...path.slice(0, -1)) : patched).delete(path.at(-1));
      }
      expect(patched.equals(theirs)).toBe(true);
    });
  });
});
