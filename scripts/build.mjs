// Compiles src twice, to dist/cjs and dist/esm, each with its declarations and with maps back to src.
import { execFile } from "node:child_process";
import { chmodSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { promisify } from "node:util";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const compile = (...flags) => promisify(execFile)(process.execPath, [tsc, ...flags]);

rmSync("dist", { recursive: true, force: true });
try {
  await Promise.all([
    compile("--outDir", "dist/cjs"),
    compile("--outDir", "dist/esm", "--module", "es2022", "--moduleResolution", "bundler", "--noCheck"),
  ]);
  // Bundlers may drop any unused module but those that wire the classes together.
  const sideEffects = ["./index.js", "./hash/index.js", "./*/spellings.js"];
  writeFileSync("dist/esm/package.json", `${JSON.stringify({ type: "module", sideEffects })}\n`);
  // The command is CommonJS only.
  for (const folder of ["cli", "editing"]) rmSync(`dist/esm/${folder}`, { recursive: true });
  chmodSync("dist/cjs/cli/bin.js", 0o755);
} catch (error) {
  console.error(error.stdout || error.message);
  process.exitCode = 1;
}
