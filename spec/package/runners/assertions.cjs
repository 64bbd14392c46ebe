// What docs/other-libraries.md says about assertions. It runs in Jest and in Vitest, on each copy of the package.
/* global beforeAll, describe, expect, it */
/* eslint-disable @typescript-eslint/no-require-imports -- This file is CommonJS. */
const assert = require("node:assert");

module.exports = function describeAssertions({ range, RubyHash, RubySet, sym }, testing) {
  const ab = () => RubyHash.of("a", 1, "b", 2);
  const upTo = (last) => RubyHash.from(range(1, last).map((n) => [n, n]));
  class Box {
    content = 1;
  }
  const instances = (name) => RubyHash.of(1, new URL(`file:///${name}`), 2, new Box());
  const failure = (message) => RubyHash.of(1, new Error(message));
  const deleting = (hash, key) => hash.tap(() => hash.delete(key));

  // The name, the two values, whether they pass with the tester, and whether they pass without it.
  const rows = [
    ["the same entries", ab(), ab(), true, true],
    ["another value", ab(), ab().set("b", 3), false, false],
    ["a symbol for a string", RubyHash.of("a", 1), RubyHash.of(sym("a"), 1), false, false],
    ["a nil entry and none", ab().set("c", undefined), ab(), false, false],
    ["a hash and an empty object", ab(), {}, false, false],
    ["another order", ab(), RubyHash.of("b", 2, "a", 1), true, false],
    ["another order, deep inside", [{ at: RubySet.of(1, 2) }], [{ at: RubySet.of(2, 1) }], true, false],
    ["another default", ab().setDefault(0), ab(), true, false],
    ["a plain object", ab(), { a: 1, b: 2 }, true, false],
    ["equal instances", instances("a"), instances("a"), true, true],
    ["another URL", instances("a"), instances("b"), false, false],
    ["equal errors", failure("a"), failure("a"), true, true],
    ["another error", failure("a"), failure("b"), false, false],
    ["identity mode", ab().compareByIdentity(), ab(), false, false],
    ["a deletion from 8 entries", deleting(upTo(8), 8), upTo(7), true, true],
    ["a deletion from more entries", deleting(upTo(12).set(0, 0).set(13, 13), 0), upTo(13), true, false],
    ["a new hash from except", upTo(12).except(12), upTo(11), true, true],
  ];

  function check(a, b, passes) {
    for (const matcher of ["toEqual", "toStrictEqual"]) {
      (passes ? expect(a) : expect(a).not)[matcher](b);
      (passes ? expect(b) : expect(b).not)[matcher](a);
    }
  }

  function checkInNode(a, b, passes) {
    (passes ? assert.deepStrictEqual : assert.notDeepStrictEqual)(a, b);
  }

  // A tester cannot be removed, so this part comes first.
  describe("without the tester", () => {
    it.each(rows)("%s", (_name, a, b, _withTester, without) => check(a, b, without));
  });

  describe("with the tester and the serializer", () => {
    beforeAll(() => {
      expect.addEqualityTesters([testing.equalityTester]);
      expect.addSnapshotSerializer(testing.snapshotSerializer);
    });

    it.each(rows)("%s", (_name, a, b, withTester, without) => {
      check(a, b, withTester);
      checkInNode(a, b, without);
    });

    it("a matcher stands for a value", () => {
      expect(ab()).toEqual(RubyHash.of("b", expect.any(Number), "a", 1));
      expect(ab()).not.toEqual(RubyHash.of("b", expect.any(String), "a", 1));
    });

    it("the user's other testers are asked about values, at any depth, and not about keys", () => {
      const isTagged = (value) => typeof value === "string" && /^ci:/i.test(value);
      expect.addEqualityTesters([
        (a, b) => (isTagged(a) && isTagged(b) ? a.toLowerCase() === b.toLowerCase() : undefined),
        (a, b) => (a?.uuid && b?.uuid ? a.uuid === b.uuid && a.uuid !== "never" : undefined),
      ]);
      check(RubyHash.of(1, "ci:a", 2, [{ at: "ci:b" }]), RubyHash.of(2, [{ at: "CI:B" }], 1, "CI:A"), true);
      check(RubyHash.of(1, { uuid: 7, seen: 1 }), RubyHash.of(1, { uuid: 7, seen: 2 }), true);
      check(RubyHash.of(1, { uuid: "never" }), RubyHash.of(1, { uuid: "never" }), false);
      check(RubyHash.of("ci:a", 1), RubyHash.of("CI:A", 1), false);
      // The runner's own testers would refuse this one.
      check(RubyHash.of(1, new Map([["a", null]])), RubyHash.of(1, { a: undefined }), true);
    });

    it("toMatchObject matches no part of a hash, but a slice can be compared", () => {
      expect(ab()).not.toMatchObject({ a: 1 });
      expect(ab()).not.toMatchObject(RubyHash.of("a", 1));
      expect(ab().slice("a")).toEqual({ a: 1 });
    });

    it("a snapshot has Ruby's form", () => {
      expect(RubyHash.of(1, RubySet.of(sym("a")), "1", null)).toMatchInlineSnapshot(`
        {
          1 => Set[
            :a,
          ],
          "1" => nil,
        }
      `);
    });
  });
};
