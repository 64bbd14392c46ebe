// Compiles src with tsc, and bundles the result into dist/cjs and dist/esm. See "Build" in docs/architecture.md.
import { execFile } from "node:child_process";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { promisify } from "node:util";
import { COMPILED } from "./build/bundle.mjs";
import { bundleDeclarations } from "./build/declarations.mjs";
import { bundleCommand, bundleLibrary } from "./build/javascript.mjs";
import { writeLicences } from "./build/licences.mjs";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const AS_MODULES = ["--outDir", COMPILED, "--module", "es2022", "--moduleResolution", "bundler"];
const compile = (...flags) => promisify(execFile)(process.execPath, [tsc, ...AS_MODULES, ...flags]);

async function buildJavaScript() {
  // Node would read the comments at each start. The declarations and the source maps have them.
  await compile("--removeComments", "--declaration", "false", "--noCheck");
  writeLicences([...(await bundleLibrary()), ...(await bundleCommand())]);
}

async function buildDeclarations() {
  await compile("--emitDeclarationOnly");
  await bundleDeclarations();
}

rmSync("dist", { recursive: true, force: true });
try {
  await Promise.all([buildJavaScript(), buildDeclarations()]);
  rmSync(COMPILED, { recursive: true });
} catch (error) {
  console.error(error.stdout || error.message);
  process.exitCode = 1;
}
