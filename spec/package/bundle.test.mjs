// What a bundler makes of the tarball, for a browser. Build it first.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { join } from "node:path";
import { it } from "node:test";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { pack, projectWith } from "./projects.mjs";

const resolveDir = projectWith("bundled", pack());
const load = createRequire(join(resolveDir, "package.json"));

function bundle(contents, options) {
  return buildSync({ stdin: { contents, resolveDir }, bundle: true, write: false, ...options }).outputFiles[0]
    .text;
}

// Alarms for a dependency that slips in, not budgets: raise one when honest code passes it.
const ALARMS = { RubyHash: 37_000, sym: 2_200, inspect: 4_800, equals: 7_500 };

for (const [name, alarm] of Object.entries(ALARMS)) {
  it(`is at most ${alarm} bytes, minified and gzipped, for a program that imports only ${name}`, (test) => {
    const code = bundle(`export { ${name} } from "ruby-hash";`, { format: "esm", minify: true });
    const bytes = gzipSync(code, { level: 9 }).length;
    test.diagnostic(`${bytes} bytes`);
    assert.ok(bytes <= alarm, `${bytes} bytes`);
  });
}

it("leaves the formats out of a bundle that does not use them, and yaml out of the main entry", () => {
  const bundleOf = (names, entry = "ruby-hash") =>
    bundle(`export ${names} from "${entry}";`, { format: "esm" });
  assert.match(bundleOf("*"), /ParseError/);
  assert.doesNotMatch(bundleOf("{ RubyHash }"), /ParseError/);
  assert.match(bundleOf("*", "ruby-hash/yaml"), /node_modules\/yaml\//);
  assert.doesNotMatch(bundleOf("*"), /node_modules\/yaml\//);
});

/** For each export, a use of it alone that needs the classes to be wired together, if any does. */
const USES = {
  RubyHash: 'RubyHash.of("a", 1).each_key().lazy().to_set()',
  RubySet: "RubySet.of(1).group_by((n) => n).with_indifferent_access()",
  IndifferentHash: "new IndifferentHash({ a: { b: 1 } }).each_key().to_set()",
  Enumerator: "Enumerator.produce(1, (n) => n + 1).lazy().take(2).tally()",
  Enumerable: "new (class extends Enumerable { *[Symbol.iterator]() { yield 1; } })().each_slice(1).tally()",
  Data: 'new (Data.define("x"))(1).to_h().each_key().to_set()',
  RubyRange: "new RubyRange(1, 2).tally()",
  RubyFloat: "new RubyFloat(1)",
  range: "range(1, 2).each_slice(1).to_set()",
  enumerable: 'enumerable([1, 1]).tally()["merge!"]({ a: 2 })',
  caseOf: "caseOf([1]).in([Number], ([n]) => n + 1).end()",
  fits: "fits({ a: [1] }, { a: [Number] })",
  destructure: "destructure({ a: 1 }, { a: Number }).a",
  pattern: 'pattern.listOf(Number)["==="]([1])',
  asJson: "asJson(new Map([[1, 2]])).to_a()",
  deepDup: "deepDup([new Map([[[1], 2]])])[0].size",
  deepMerge: "deepMerge({}, new Map([[1, 2]]))",
  toJson: "toJson(new Map([[1, [2]]]))",
  parseJson: "parseJson('{\"a\": 1}').group_by((key) => key)",
  parseRuby: 'parseRuby("{a: Set[1], b: 1..2}").invert()',
  rb: "rb`{a: ${1}}`.invert()",
  prettyInspect: "prettyInspect({ a: new Set([1]) })",
  p: "p({ a: [null] }).a",
  pp: "pp({ a: [null] }).a",
  puts: "puts([{ a: 1 }])",
  symbolRecord: "symbolRecord({ a: { b: 1 } }).merge({ c: 2 }).each_key().to_set()",
  isBlank: 'isBlank(new Map()) && isBlank(" ")',
  isPresent: "isPresent({ a: 1 })",
  presence: 'presence("a")',
  toSym: 'toSym("a")',
  sym: 'sym("a")',
  compare: "compare(new Set([[1]]), new Set([[1], 2]))",
  digAs: 'digAs(Number, new Map([[[1], { a: 2 }]]), [1], "a")',
  eql: "eql(new Map([[[1], new Date(0)]]), new Map([[[1], new Date(0)]]))",
  equals: 'equals(new Map([["a", 1n]]), { a: 1 })',
  hashCode: 'hashCode(new Map([["a", 1]])) === hashCode({ a: 1 })',
  inspect: "inspect([new Map([[1, null]]), new Set([1])])",
  toS: "toS([null])",
  isA: "isA(1, Number)",
  isTruthy: "isTruthy(0)",
  float: "float(1)",
  matches: "matches(new Set([[1]]), [1])",
  parseYaml: 'parseYaml("a: [1]").invert()',
  toYaml: "toYaml({ a: new Set([1]) })",
  equalityTester: "equalityTester(1, 1)",
  snapshotSerializer: 'snapshotSerializer.serialize({ a: [1] }, { indent: " " }, "")',
};

for (const entry of ["ruby-hash", "ruby-hash/yaml", "ruby-hash/testing"]) {
  for (const [name, value] of Object.entries(load(entry))) {
    it(`works as without a bundler, and without Node's globals, when only ${name} is imported`, () => {
      const use = value.prototype instanceof Error ? `new ${name}("x", {})` : USES[name];
      assert.ok(use, `${name} needs an entry in USES`);
      const context = { console: { log() {} } };
      const code = `import { ${name} } from "${entry}"; globalThis.answer = String(${use});`;
      runInNewContext(bundle(code, { format: "iife", minify: true }), context);
      assert.equal(context.answer, String(new Function(name, `return ${use};`)(value)));
    });
  }
}
