// The page's and the lessons' files, without a browser. Build the package first.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { it } from "node:test";
import { fileURLToPath } from "node:url";
import { ESLint } from "eslint";
import rubyHash from "ruby-hash/eslint";
import tseslint from "typescript-eslint";
import { writeManual } from "../../docs/playground/manual.mjs";
import { readLessons } from "../../docs/playground/read-lessons.mjs";

const path = (file) => fileURLToPath(new URL(`../../${file}`, import.meta.url));
const PLAYGROUND = path("docs/playground");

function folderWith(test, files) {
  const folder = mkdtempSync(join(tmpdir(), "playground-"));
  test.after(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

it("type-checks the page, the examples and the solutions", () => {
  const { status, stdout } = spawnSync(process.execPath, [
    path("node_modules/typescript/bin/tsc"),
    "-p",
    PLAYGROUND,
  ]);
  assert.equal(status, 0, String(stdout));
});

it("finds nothing in the examples and the solutions with every lint rule on", async () => {
  // Under CI the parser would otherwise read each file once, and give the trap below no types.
  const parserOptions = { project: true, disallowAutomaticSingleRunInference: true };
  const typed = {
    files: ["**/*.ts"],
    languageOptions: { parser: tseslint.parser, parserOptions },
  };
  const overrideConfig = [rubyHash.configs.strict, typed];
  const eslint = new ESLint({ cwd: PLAYGROUND, overrideConfigFile: true, overrideConfig });
  const results = await eslint.lintFiles(["lessons/**/example.ts", "lessons/**/solution.ts"]);
  const lessons = readLessons(join(PLAYGROUND, "lessons"));
  assert.equal(results.length, lessons.length + lessons.filter(({ task }) => task.kind !== "predict").length);
  const found = results.flatMap(({ filePath, messages }) =>
    messages.map(({ line, message }) => `${filePath}:${line}: ${message}`),
  );
  assert.deepEqual(found, []);

  // Rules that had no types would find nothing too.
  const trap = 'import { RubyHash } from "ruby-hash";\nObject.keys(new RubyHash());';
  const [{ messages }] = await eslint.lintText(trap, { filePath: results[0].filePath });
  assert.deepEqual(
    messages.map(({ ruleId }) => ruleId),
    ["ruby-hash/no-object-operations"],
  );
});

it("reads a lesson from its folder, and names a file that is missing or lacks a heading", (test) => {
  const text = "# One\n\nIt prints.\n\nOnce.\n\n## Predict\n\nGuess.\n\n## Hint\n\nAdd.\n\n## Why\n\nSums.\n";
  const files = { "example.rb": "p 1\n", "example.ts": "p(1);\n", "task.rb": "p 1 + 1\n", "lesson.md": text };
  const read = (more) => {
    const entries = Object.entries({ ...files, ...more }).map(([name, text]) => [
      `1-first-steps/01-one/${name}`,
      text,
    ]);
    return readLessons(folderWith(test, Object.fromEntries(entries)));
  };
  assert.throws(() => read({}), /ENOENT.*solution\.txt/);
  assert.throws(() => read({ "lesson.md": "# One\n" }), /01-one.lesson\.md must have text under each of/);
  assert.deepEqual(read({ "solution.txt": "2\n" }), [
    {
      id: "one",
      chapter: "First steps",
      title: "One",
      explanation: "It prints.\n\nOnce.",
      example: { ruby: "p 1", typescript: "p(1);" },
      task: {
        kind: "predict",
        instructions: "Guess.",
        hint: "Add.",
        why: "Sums.",
        ruby: "p 1 + 1",
        typescript: "",
        solution: "2",
      },
    },
  ]);
});

it("writes the manual with all that it links to, and names a link that leads nowhere", (test) => {
  const readme = "# Top\n\n[Code](code#in-use)";
  const root = folderWith(test, {
    "README.md": readme,
    "code/README.md": "## In use\n\n[A](a.ts)",
    "code/a.ts": "1",
  });
  writeManual(root, join(root, "out"));
  const written = (file) => readFileSync(join(root, "out", file), "utf8");
  assert.match(written("README.html"), /href="code\/README\.html#in-use"/);
  assert.match(written("code/README.html"), /<h2 id="in-use">[^]*href="a\.ts\.txt"/);
  assert.equal(written("code/a.ts.txt"), "1");
  assert.throws(
    () => writeManual(folderWith(test, { "README.md": readme }), root),
    /README\.md links to code,/,
  );
});
