import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { it } from "node:test";
import { fileURLToPath } from "node:url";
import { readLessons } from "../../docs/playground/read-lessons.mjs";

const path = (file) => fileURLToPath(new URL(`../../${file}`, import.meta.url));
const SERVE = path("docs/playground/serve.mjs");

it("builds the page and serves it on the loopback address", { timeout: 120_000 }, async (test) => {
  const env = { ...process.env, PORT: "0" };
  const server = spawn(process.execPath, [SERVE], { env, stdio: ["ignore", "pipe", "inherit"] });
  test.after(() => server.kill());
  const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await once(server.stdout, "data"));

  assert.match(await (await fetch(url)).text(), /<title>ruby-hash playground/);
  assert.match(await (await fetch(`${url}licenses.txt`)).text(), /4\.0-wasm-wasi[^]*@codemirror/);
  assert.equal((await fetch(`${url}serve.mjs`)).status, 404);
});

it("refuses a PORT that is not one", () => {
  const { status, stderr } = spawnSync(process.execPath, [SERVE], { env: { ...process.env, PORT: "http" } });
  assert.equal(status, 1);
  assert.equal(String(stderr), 'PORT must be a number from 0 to 65535, not "http"\n');
});

it("type-checks the page and the lessons", () => {
  const tsc = path("node_modules/typescript/bin/tsc");
  const { status, stdout } = spawnSync(process.execPath, [tsc, "-p", path("docs/playground")]);
  assert.equal(status, 0, String(stdout));
});

it("reads a lesson from its two files, and names a file that is missing or has no heading", (test) => {
  const folder = mkdtempSync(join(tmpdir(), "lessons-"));
  test.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "01-one.ts"), "p(1);\n");
  assert.throws(() => readLessons(folder), /ENOENT.*01-one\.rb/);
  writeFileSync(join(folder, "01-one.rb"), "p 1\n");
  assert.throws(() => readLessons(folder), /01-one\.rb must start with "# Title"/);
  writeFileSync(join(folder, "01-one.rb"), "# One\n#\n# It prints\n# one.\n\n# Here:\np 1\n");
  assert.deepEqual(readLessons(folder), [
    { id: "one", title: "One", explanation: "It prints one.", ruby: "# Here:\np 1", typescript: "p(1);" },
  ]);
});
