// Runs the Jest specs on Node 24, passing on any arguments. Build first.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { installNode24, root, run, tool } from "./projects.mjs";

const node = installNode24();
const version = run(root, node, "--version").trim();
assert.match(version, /^v24\./);
console.log(`Jest on Node ${version}`);

const { status } = spawnSync(node, [tool("jest"), ...process.argv.slice(2)], { cwd: root, stdio: "inherit" });
process.exitCode = status ?? 1;
