// What a bundler makes of the built package, for a browser.
import assert from "node:assert/strict";
import { it } from "node:test";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const MAX_BYTES = 20_000;

function bundle(contents, format) {
  const resolveDir = fileURLToPath(new URL("../..", import.meta.url));
  return buildSync({ stdin: { contents, resolveDir }, bundle: true, minify: true, format, write: false })
    .outputFiles[0].text;
}

it("is small for a program that imports only RubyHash", (test) => {
  const bytes = gzipSync(bundle('export { RubyHash } from "ruby-hash";', "esm")).length;
  test.diagnostic(`${bytes} bytes, minified and gzipped`);
  assert.ok(bytes <= MAX_BYTES, `${bytes} bytes`);
});

for (const [name, expression, answer] of [
  ["RubyHash", 'RubyHash.of("a", 1).each_key().lazy().to_set().inspect()', 'Set["a"]'],
  ["enumerable", 'enumerable([1, 1]).tally()["merge!"]({ a: 2 }).to_s()', '{1 => 2, "a" => 2}'],
  ["deepMerge", "deepMerge({}, new Map([[1, 2]])).inspect()", "{1 => 2}"],
  ["parseJson", "parseJson('{\"a\": 1}').group_by((key) => key).inspect()", '{"a" => [["a", 1]]}'],
]) {
  it(`works without Node's globals when only ${name} is imported`, () => {
    const context = {};
    runInNewContext(
      bundle(`import { ${name} } from "ruby-hash"; globalThis.answer = ${expression};`, "iife"),
      context,
    );
    assert.equal(context.answer, answer);
  });
}
