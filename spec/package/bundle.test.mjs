// What a bundler makes of the built package, for a browser.
import assert from "node:assert/strict";
import { it } from "node:test";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

function bundle(contents, options) {
  const resolveDir = fileURLToPath(new URL("../..", import.meta.url));
  return buildSync({ stdin: { contents, resolveDir }, bundle: true, write: false, ...options }).outputFiles[0]
    .text;
}

// An alarm for a dependency that slips in, not a budget: raise it when honest code passes it.
const ALARM = 37_000;

it(`is at most ${ALARM} bytes, minified and gzipped, for a program that imports only RubyHash`, (test) => {
  const code = bundle('export { RubyHash } from "ruby-hash";', { format: "esm", minify: true });
  const bytes = gzipSync(code, { level: 9 }).length;
  test.diagnostic(`${bytes} bytes`);
  assert.ok(bytes <= ALARM, `${bytes} bytes`);
});

it("leaves the formats out of a bundle that does not use them, and yaml out of the main entry", () => {
  const bundleOf = (names, entry = "ruby-hash") =>
    bundle(`export ${names} from "${entry}";`, { format: "esm" });
  assert.match(bundleOf("*"), /ParseError/);
  assert.doesNotMatch(bundleOf("{ RubyHash }"), /ParseError/);
  assert.match(bundleOf("*", "ruby-hash/yaml"), /node_modules\/yaml\//);
  assert.doesNotMatch(bundleOf("*"), /node_modules\/yaml\//);
});

for (const [name, expression, answer] of [
  ["RubyHash", 'RubyHash.of("a", 1).each_key().lazy().to_set().inspect()', 'Set["a"]'],
  ["enumerable", 'enumerable([1, 1]).tally()["merge!"]({ a: 2 }).to_s()', '{1 => 2, "a" => 2}'],
  ["range", "range(1, 2).each_slice(1).to_set().inspect()", "Set[[1], [2]]"],
  ["deepMerge", "deepMerge({}, new Map([[1, 2]])).inspect()", "{1 => 2}"],
  ["parseJson", "parseJson('{\"a\": 1}').group_by((key) => key).inspect()", '{"a" => [["a", 1]]}'],
]) {
  it(`works without Node's globals when only ${name} is imported`, () => {
    const context = {};
    runInNewContext(
      bundle(`import { ${name} } from "ruby-hash"; globalThis.answer = ${expression};`, {
        format: "iife",
        minify: true,
      }),
      context,
    );
    assert.equal(context.answer, answer);
  });
}
