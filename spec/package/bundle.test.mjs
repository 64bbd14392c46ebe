// What a bundler makes of the built package, for a browser.
import assert from "node:assert/strict";
import { it } from "node:test";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { minify } from "terser";

function bundle(contents, options) {
  const resolveDir = fileURLToPath(new URL("../..", import.meta.url));
  return buildSync({ stdin: { contents, resolveDir }, bundle: true, write: false, ...options }).outputFiles[0]
    .text;
}

const ONLY_RUBY_HASH = 'export { RubyHash } from "ruby-hash";';

for (const [minifier, limit, minified] of [
  [
    "terser",
    20_000,
    async () =>
      (await minify(bundle(ONLY_RUBY_HASH, { format: "esm" }), { module: true, compress: { passes: 2 } }))
        .code,
  ],
  ["esbuild", 20 * 1024, () => bundle(ONLY_RUBY_HASH, { format: "esm", minify: true })],
]) {
  it(`is at most ${limit} bytes after ${minifier} and gzip, for a program that imports only RubyHash`, async (test) => {
    const bytes = gzipSync(await minified(), { level: 9 }).length;
    test.diagnostic(`${bytes} bytes`);
    assert.ok(bytes <= limit, `${bytes} bytes`);
  });
}

for (const [name, expression, answer] of [
  ["RubyHash", 'RubyHash.of("a", 1).each_key().lazy().to_set().inspect()', 'Set["a"]'],
  ["enumerable", 'enumerable([1, 1]).tally()["merge!"]({ a: 2 }).to_s()', '{1 => 2, "a" => 2}'],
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
