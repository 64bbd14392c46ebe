// Run by install.test.mjs in a project that has the package installed.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import * as esm from "ruby-hash";

const require = createRequire(import.meta.url);
const cjs = require("ruby-hash");
const loadedYaml = () => Object.keys(require.cache).some((path) => /node_modules[\\/]yaml[\\/]/.test(path));

assert.notEqual(esm.RubyHash, cjs.RubyHash);
for (const [one, other] of [
  [esm, cjs],
  [cjs, esm],
]) {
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

assert.equal(loadedYaml(), false);
assert.ok(require("ruby-hash/yaml").parseYaml("a: 1") instanceof cjs.RubyHash);
assert.ok((await import("ruby-hash/yaml")).parseYaml("a: 1") instanceof esm.RubyHash);
assert.equal(loadedYaml(), true);
console.log("agreed");
