// Run by install.test.mjs in a project that has the package installed.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import * as esm from "ruby-hash";
import * as esmTesting from "ruby-hash/testing";

const require = createRequire(import.meta.url);
const cjs = require("ruby-hash");
const loadedYaml = () => Object.keys(require.cache).some((path) => /node_modules[\\/]yaml[\\/]/.test(path));

assert.notEqual(esm.RubyHash, cjs.RubyHash);
for (const [one, other, testing] of [
  [esm, cjs, esmTesting],
  [cjs, esm, require("ruby-hash/testing")],
]) {
  checkHashes(one, other);
  checkClasses(one, other);
  checkRangesAndPatterns(one, other);
  checkIndifferentHashes(one, other);
  checkTesting(one, other, testing);
  checkStoppingEarly(one, other);
}

function checkHashes(one, other) {
  const sample = (copy) =>
    copy.RubyHash.of([1], copy.float(2), "set", new copy.RubySet([3]), "in", copy.RubyHash.of("a", 1));
  assert.ok(sample(one).eql(sample(other)));
  assert.equal(sample(one).hashCode(), sample(other).hashCode());
  assert.equal(one.RubyHash.of(sample(other), "found").get(sample(one)), "found");
  assert.equal(one.inspect(sample(other)), '{[1] => 2.0, "set" => Set[3], "in" => {"a" => 1}}');
  assert.equal(
    one.RubyHash.of("x", sample(other))
      .deepMerge({ x: { in: { b: 2 } } })
      .dig("x", "in", "b"),
    2,
  );
  assert.equal(one.RubyHash.of("x", sample(other)).deepDup().dig("x", [1]).valueOf(), 2);
  assert.equal(new one.RubyHash().replace(other.RubyHash.withDefault(7)).get("missing"), 7);
}

function checkClasses(one, other) {
  const names = ["RubyHash", "IndifferentHash", "RubySet", "RubyRange", "KeyError", "IndexError"];
  const classesOf = (value) => names.filter((name) => one.isA(value, one[name]));
  assert.deepEqual(classesOf(new other.RubyHash()), ["RubyHash"]);
  assert.deepEqual(classesOf(new other.IndifferentHash()), ["RubyHash", "IndifferentHash"]);
  assert.deepEqual(classesOf(new other.RubySet()), ["RubySet"]);
  assert.deepEqual(classesOf(other.range(1, 2)), ["RubyRange"]);
  assert.throws(
    () => new other.RubyHash().fetch("z"),
    (error) => classesOf(error).join() === "KeyError,IndexError" && error.key === "z",
  );
}

function checkRangesAndPatterns(one, other) {
  // Past eight entries, a key is found by its hash code.
  for (const size of [3, 30]) {
    const spans = one.RubyHash.from(one.range(1, size).map((n) => [one.range(0, n), n]));
    assert.equal(spans.get(other.range(0, 2)), 2);
    assert.equal(spans.has(other.range(0, 2, { excludeEnd: true })), false);
  }
  const items = one.enumerable([1, [2], 3, "a"]);
  assert.deepEqual(items.grep(other.RubySet.of([2], "a")), [[2], "a"]);
  assert.deepEqual(items.grep(other.range(2, null)), [3]);
  assert.equal(one.matches(other.RubySet.of([2]), [2]), true);
  assert.equal(one.matches(other.RubySet.of([2]), [3]), false);
}

function checkIndifferentHashes(one, other) {
  const a = one.sym("a");
  const theirs = new other.IndifferentHash({ a: { a: 1 } });
  assert.equal(one.RubyHash.of("in", theirs).dig("in", a, a), 1);
  assert.equal(new one.IndifferentHash(theirs).dig(a, a), 1);
  assert.equal(new one.IndifferentHash({ in: theirs }).get("in"), theirs);
  assert.equal(one.inspect(theirs.deepMerge(one.rb`{a: {b: 2}}`)), '{"a" => {"a" => 1, "b" => 2}}');
  assert.equal(one.deepDup([theirs])[0].dig(a, a), 1);
}

function checkTesting(one, other, { equalityTester, snapshotSerializer }) {
  const theirs = other.RubyHash.of("a", other.RubySet.of(1, 2), "b", other.range(1, null));
  for (const copy of [one, other]) {
    const reversed = copy.RubyHash.of("b", copy.range(1, null), "a", copy.RubySet.of(2, 1));
    assert.equal(equalityTester(theirs, reversed), true);
    assert.equal(equalityTester(theirs, reversed.set("b", copy.range(2, null))), false);
  }
  assert.equal(snapshotSerializer.test(theirs), true);
  assert.equal(
    snapshotSerializer.serialize(theirs, { indent: " " }, ""),
    '{\n "a" => Set[\n  1,\n  2,\n ],\n "b" => 1..,\n}',
  );
}

function checkStoppingEarly(one, other) {
  const theirs = other.RubyHash.of("a", 1, "b", 2, "c", 3);
  const seen = [];
  const found = one.enumerable(theirs).find((pair) => seen.push(pair[0]) === 2);
  assert.deepEqual(found, ["b", 2]);
  assert.deepEqual(seen, ["a", "b"]);
  assert.deepEqual(one.enumerable(theirs).first(), ["a", 1]);
  assert.deepEqual(one.enumerable(theirs).first(2).flat(), ["a", 1, "b", 2]);
  assert.deepEqual(one.enumerable([0]).chain(theirs).first(2), [0, ["a", 1]]);
  // A comparison stops at the first difference.
  const mine = one.RubyHash.of("a", 0, "b", 2, "c", 3);
  assert.deepEqual([one.equals(mine, theirs), one.equals(theirs, mine)], [false, false]);
  // A hash that was still locked for iteration would refuse a new key.
  assert.equal(theirs.set("d", 4).size, 4);
}

assert.equal(loadedYaml(), false);
assert.ok(require("ruby-hash/yaml").parseYaml("a: 1") instanceof cjs.RubyHash);
assert.ok((await import("ruby-hash/yaml")).parseYaml("a: 1") instanceof esm.RubyHash);
assert.equal(loadedYaml(), true);
console.log("agreed");
