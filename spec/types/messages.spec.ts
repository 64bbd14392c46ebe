import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Each ends in a block whose parameter has the wrong type. */
const CALLS = [
  "hash.merge({ a: 2 }, ",
  "hash.mergeInPlace({ a: 2 }, ",
  "hash.deepMerge({ a: 2 }, {}, ",
  "hash.transformKeys({ a: 'b' }, ",
  "hash.sum(",
  "hash.sum(0, ",
  "hash.zip([1], ",
  "hash.grep(/a/, ",
  "RubyHash.record({ a: 1 }).merge({ a: 2 }, ",
  "enumerable([{ id: 1, n: 1 }]).mergeBy('id', ",
];
const BLOCK = "(_first: Date, _second: Date) => 1";

it("the compiler's first complaint about a wrong block is about that block", async () => {
  // Inside the package, where its own name resolves.
  const folder = mkdtempSync(join(__dirname, "messages-"));
  const head = 'import { enumerable, RubyHash } from "ruby-hash"; const hash = RubyHash.from({ a: 1 });';
  writeFileSync(join(folder, "calls.ts"), [head, ...CALLS.map((call) => `${call}${BLOCK});`)].join("\n"));
  writeFileSync(join(folder, "tsconfig.json"), '{ "extends": "../tsconfig.json", "include": ["calls.ts"] }');
  const output = await new Promise((resolve) =>
    execFile(process.execPath, [require.resolve("typescript/bin/tsc"), "-p", folder], (_error, stdout) =>
      resolve(stdout),
    ),
  );
  rmSync(folder, { recursive: true });
  const complaints = output
    .split(/^(?=\S)/m)
    .map((error) => /(Argument of type|Object literal).*/.exec(error)?.[0]);
  expect(complaints).toEqual(
    CALLS.map(() =>
      expect.stringMatching(
        /^Argument of type '\(_first: Date.* parameter of type '(\(|Block|ClashBlock|Resolver)/,
      ),
    ),
  );
}, 120_000);
