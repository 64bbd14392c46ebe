// The package as users get it: installed outside the checkout, from a tarball and from git. Build it first.
import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { before, describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { anchorsIn, linksIn } from "./markdown.mjs";
import { answersIn, installNode24, pack, projectWith, root, run, STRICT, tool } from "./projects.mjs";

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

  const installed = (...path) => join(project, "node_modules/ruby-hash", ...path);

  it("holds a few built files, the manual and the examples, and not the playground's code", () => {
    const top = ["LICENSE", "README.md", "dist", "docs", "examples", "package.json"];
    assert.deepEqual(readdirSync(installed()).sort(), top);
    assert.ok(!existsSync(installed("docs/playground")));
    const built = readdirSync(installed("dist"), { recursive: true });
    assert.ok(built.length < 60, built.join("\n"));
  });

  const pages = () => readdirSync(installed(), { recursive: true }).filter((file) => file.endsWith(".md"));
  const textOf = (page) => readFileSync(installed(page), "utf8");

  it("has the target of every link in its pages, headings too", () => {
    const links = pages().flatMap((page) => linksIn(textOf(page)).map((link) => [page, link]));
    assert.ok(links.length > 100);
    const dead = links.filter(([page, link]) => {
      const [path, anchor] = link.split("#");
      const target = path === "" ? page : join(dirname(page), path);
      return !existsSync(installed(target)) || (anchor && !anchorsIn(textOf(target)).includes(anchor));
    });
    assert.deepEqual(dead, []);
  });

  it("has pages that spell no version in a file's name, and never let npx fetch the command", () => {
    const unsafe = /ruby-hash-\d|npx (?!--no )(-\S+ )*ruby-hash|npx --no ruby-hash -/;
    assert.deepEqual(
      pages().filter((page) => unsafe.test(textOf(page))),
      [],
    );
  });

  it("offers every method in the REPL, on Node 24 too", () => {
    cpSync(join(root, "spec/package/completion.mjs"), join(project, "completion.mjs"));
    for (const node of [process.execPath, installNode24()])
      assert.equal(run(project, node, "completion.mjs"), "all are offered\n");
  });

  it("holds the licence of each package that it has a copy of", () => {
    const text = readFileSync(installed("dist/licenses.txt"), "utf8");
    for (const file of ["fast-deep-equal/LICENSE", "jsonc-parser/LICENSE.md", "yaml/LICENSE"]) {
      assert.ok(text.includes(readFileSync(join(root, "node_modules", file), "utf8")), file);
    }
  });

  for (const [type, load] of [
    ["commonjs", "require"],
    ["module", "await import"],
  ]) {
    const printedBy = (code) =>
      run(project, process.execPath, "--enable-source-maps", `--input-type=${type}`, "-e", code);

    it(`keeps the names of its classes and functions through ${load}`, () => {
      const code = `
        const all = { ...${load}("ruby-hash"), ...${load}("ruby-hash/yaml"), ...${load}("ruby-hash/testing") };
        const functions = Object.entries(all).filter(([, value]) => typeof value === "function");
        console.log(JSON.stringify(functions.map(([name, value]) => [name, value.name])));`;
      const names = JSON.parse(printedBy(code));
      assert.ok(names.some(([name]) => name === "RubyHash"));
      assert.deepEqual(
        names.filter(([exported, own]) => exported !== own),
        [],
      );
    });

    it(`has source maps that lead a stack trace to the TypeScript through ${load}`, () => {
      const stack = printedBy(`
        try { (${load}("ruby-hash/yaml")).parseYaml("a: 1").fetch("z"); } catch (error) { console.log(error.stack); }`);
      const [, file, line] =
        /at RubyHash\.fetch \(.*ruby-hash.(src.*\.ts):(\d+)/.exec(stack) ?? assert.fail(stack);
      assert.match(readFileSync(join(root, file), "utf8").split("\n")[line - 1], /throw /);
    });
  }

  it("has the source inside the source map of each file of the library", () => {
    for (const folder of ["dist/cjs", "dist/esm"]) {
      for (const name of readdirSync(installed(folder)).filter((file) => file.endsWith(".js"))) {
        const { sources, sourcesContent } = JSON.parse(
          readFileSync(installed(folder, `${name}.map`), "utf8"),
        );
        const originals = sources.map((source) => readFileSync(join(root, folder, source), "utf8"));
        assert.deepEqual(sourcesContent, originals);
      }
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
    const command = (...args) => run(project, "npx", "--no", ...args);
    const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
    assert.equal(command("ruby-hash", "merge", "base.yml", "local.json", "--write"), "");
    assert.equal(readFileSync(join(project, "base.yml"), "utf8"), "db:\n  port: 2\n  mode: 0644\n");
    assert.equal(command("--", "ruby-hash", "--version"), `${version}\n`);
  });
});

describe("installed from git", () => {
  it("builds itself, and runs the README's first example", () => {
    checkReadmeExample(projectWith("from-git", `git+${pathToFileURL(root)}`));
  });
});
