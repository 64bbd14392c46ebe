// The package as users get it: installed outside the checkout, from a tarball and from git. Build it first.
import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { before, describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { answersIn, pack, projectWith, root, run, STRICT, tool } from "./projects.mjs";

function checkReadmeExample(project) {
  const example = /```ts\n(.*?)```/s.exec(readFileSync(join(root, "README.md"), "utf8"))[1];
  const answers = answersIn(example);
  writeFileSync(join(project, "example.mts"), example);
  writeFileSync(join(project, "example.cts"), example);
  run(project, tool("tsc"), ...STRICT, "example.mts", "example.cts");
  assert.match(readFileSync(join(project, "example.cjs"), "utf8"), /require\("ruby-hash"\)/);
  assert.equal(run(project, process.execPath, "example.mjs"), answers);
  assert.equal(run(project, process.execPath, "example.cjs"), answers);
}

describe("installed from the tarball", () => {
  let tarball, project;
  before(() => {
    tarball = pack();
    project = projectWith("from-tarball", tarball);
  });

  it("runs the README's first example through import and require, with types", () =>
    checkReadmeExample(project));

  it("satisfies publint and attw", () => {
    run(root, tool("publint"), "run", "--strict", tarball);
    run(root, tool("attw"), tarball);
  });

  it("holds the build, its source and nothing else", () => {
    const files = readdirSync(join(project, "node_modules/ruby-hash"));
    assert.deepEqual(files.sort(), ["LICENSE", "README.md", "dist", "package.json", "src"]);
  });

  it("has a source map and a declaration map for each module, and they lead to files that it holds", () => {
    const dist = join(project, "node_modules/ruby-hash/dist");
    const built = readdirSync(dist, { recursive: true }).filter((name) => /\.(js|d\.ts)$/.test(name));
    assert.ok(built.length > 100);
    for (const name of built) {
      const { sources } = JSON.parse(readFileSync(join(dist, `${name}.map`), "utf8"));
      assert.ok(existsSync(join(dist, dirname(name), sources[0])), `${name} points at ${sources}`);
    }
  });

  it("passes the type tests", () => {
    cpSync(join(root, "node_modules/expect-type"), join(project, "node_modules/expect-type"), {
      recursive: true,
    });
    const tests = readdirSync(join(root, "spec/types")).filter((name) => name.endsWith(".types.ts"));
    assert.notEqual(tests.length, 0);
    for (const name of tests) cpSync(join(root, "spec/types", name), join(project, name));
    run(project, tool("tsc"), ...STRICT, "--noEmit", ...tests);
  });

  it("lets the ESM and CommonJS copies work together, and loads yaml only for ruby-hash/yaml", () => {
    cpSync(join(root, "spec/package/two-copies.mjs"), join(project, "two-copies.mjs"));
    assert.equal(run(project, process.execPath, "two-copies.mjs"), "agreed\n");
  });

  it("provides the command", () => {
    writeFileSync(join(project, "base.yml"), "db:\n  port: 1\n  mode: 0644\n");
    writeFileSync(join(project, "local.json"), '{"db": {"port": 2}}');
    const command = join(project, "node_modules/.bin/ruby-hash");
    const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
    assert.equal(run(project, command, "merge", "base.yml", "local.json"), "db:\n  port: 2\n  mode: 0644\n");
    assert.ok(run(project, command, "--version").includes(version));
  });
});

describe("installed from git", () => {
  it("builds itself, and runs the README's first example", () => {
    checkReadmeExample(projectWith("from-git", `git+${pathToFileURL(root)}`));
  });
});
