// Throwaway projects outside the checkout. Large tools are installed there, so that `npm ci` stays light.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const STRICT = ["--strict", "--module", "node16", "--target", "es2022"];

const scratch = mkdtempSync(join(tmpdir(), "ruby-hash-package-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

/** A command of the checkout, or of another project. */
export function tool(name, project = root) {
  return join(project, "node_modules", ".bin", name);
}

/** Gives the output of a command that must succeed. */
export function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe", timeout: 600_000 });
  } catch (error) {
    assert.fail(`${command} ${args.join(" ")}\n${error.stdout}${error.stderr}`);
  }
}

/** Packs the last build, and gives the tarball's path. */
export function pack() {
  run(root, "npm", "pack", "--ignore-scripts", "--pack-destination", scratch);
  const name = readdirSync(scratch).find((file) => file.endsWith(".tgz"));
  return join(scratch, name);
}

/** `name@version`, for the version of a package that the checkout uses. */
export function lockedVersion(name) {
  const { packages } = JSON.parse(readFileSync(join(root, "package-lock.json"), "utf8"));
  return `${name}@${packages[`node_modules/${name}`].version}`;
}

export function projectWith(name, ...packages) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), "{}");
  run(project, "npm", "install", "--prefer-offline", "--no-audit", ...packages);
  return project;
}

/** What an example prints, according to its `// =>` comments. */
export function answersIn(example) {
  const answers = [...example.matchAll(/\/\/ => (.*)/g)].map((match) => `${match[1]}\n`).join("");
  assert.notEqual(answers, "");
  return answers;
}

/** A page's blocks that are whole files, by the name on their first line. */
export function filesOn(page) {
  const blocks = readFileSync(join(root, page), "utf8").matchAll(/```\w+\n\/\/ (\S+)\n(.*?)```/gs);
  return Object.fromEntries(Array.from(blocks, ([, name, code]) => [name, code]));
}

/** npm's `node` package is no dev dependency, since its `node` would then run every npm script. */
export function installNode24() {
  return tool("node", projectWith("node-24", "node@24.21.0"));
}
