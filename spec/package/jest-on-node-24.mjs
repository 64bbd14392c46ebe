// Runs the Jest specs on Node 24, passing on any arguments. Build first.
// npm's `node` package is no dev dependency, since its `node` would then run every npm script.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { projectWith, root, run, tool } from "./projects.mjs";

const node = tool("node", projectWith("node-24", "node@24.21.0"));
const version = run(root, node, "--version").trim();
assert.match(version, /^v24\./);
console.log(`Jest on Node ${version}`);

const { status } = spawnSync(node, [tool("jest"), ...process.argv.slice(2)], { cwd: root, stdio: "inherit" });
process.exitCode = status ?? 1;
