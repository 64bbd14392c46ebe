import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const root = join(__dirname, "../..");
export const manifest = JSON.parse(fs.readFileSync(join(root, "package.json"), "utf8"));
export const bin = join(root, manifest.bin["ruby-hash"]);

jest.setTimeout(60_000);

export let folder;
beforeEach(() => (folder = fs.mkdtempSync(join(tmpdir(), "ruby-hash-"))));
afterEach(() => fs.rmSync(folder, { recursive: true }));

export const path = (name) => join(folder, name);
export const read = (name) => fs.readFileSync(path(name), "utf8");

/** The file named `-` is standard input. */
export function run(command, { "-": input = "", ...files } = {}, nodeFlags = []) {
  for (const [name, content] of Object.entries(files)) fs.writeFileSync(path(name), content);
  const options = { cwd: folder, input, encoding: "utf8" };
  const { status, signal, stdout, stderr } = spawnSync(
    process.execPath,
    [...nodeFlags, bin, ...command.split(" ").filter(Boolean)],
    options,
  );
  return { status: signal ?? status, stdout, stderr };
}

export const printed = (stdout, status = 0) => ({ status, stdout, stderr: "" });
