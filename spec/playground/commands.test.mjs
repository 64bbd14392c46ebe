import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { it } from "node:test";
import { fileURLToPath } from "node:url";

const path = (file) => fileURLToPath(new URL(`../../${file}`, import.meta.url));
const SERVE = path("docs/playground/serve.mjs");

it(
  "serves the page on the loopback address, until it is told to stop",
  { timeout: 120_000 },
  async (test) => {
    const server = spawn(process.execPath, [SERVE], { env: { ...process.env, PORT: "0" } });
    // Not inherited: the test runner would wait for ever on any process that was left holding its pipe.
    server.stderr.pipe(process.stderr);
    test.after(() => {
      server.kill("SIGKILL");
      server.stderr.destroy();
    });
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await once(server.stdout, "data"));

    assert.match(await (await fetch(url)).text(), /<title>ruby-hash playground/);
    assert.match(await (await fetch(`${url}licenses.txt`)).text(), /4\.0-wasm-wasi[^]*@codemirror/);
    assert.equal((await fetch(`${url}serve.mjs`)).status, 404);

    server.kill();
    assert.deepEqual(await once(server, "exit"), [0, null]);
    await assert.rejects(fetch(url));
  },
);

it("refuses a PORT that is not one", () => {
  const { status, stderr } = spawnSync(process.execPath, [SERVE], { env: { ...process.env, PORT: "http" } });
  assert.equal(status, 1);
  assert.equal(String(stderr), 'PORT must be a number from 0 to 65535, not "http"\n');
});
