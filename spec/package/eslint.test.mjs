// The plugin from the tarball, in a new strict project that is set up as docs/traps.md says. Build it first.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative } from "node:path";
import { before, it } from "node:test";
import { filesOn, lockedVersion, pack, projectWith, root, run, STRICT, tool } from "./projects.mjs";

const CONFIG = filesOn("docs/traps.md")["eslint.config.mjs"];
const OWN_CODE = ["examples"];

/** Each paragraph that starts in bold, with the rules that it names and its examples. */
const TRAPS = readFileSync(join(root, "docs/traps.md"), "utf8")
  .split(/^(?=\*\*)/m)
  .slice(1)
  .map((text) => ({
    title: /\*\*(.*?)\*\*/s.exec(text)[1],
    rules: Array.from(text.matchAll(/`(no-[\w-]+)`/g), ([, name]) => `ruby-hash/${name}`),
    code: Array.from(text.matchAll(/```ts\n(.*?)```/gs), ([, code]) => `{\n${code}}\n`).join(""),
  }));

let project, load;
const write = (name, text) => writeFileSync(join(project, name), text);

before(() => {
  const tools = ["eslint", "typescript", "typescript-eslint", "@types/node"].map(lockedVersion);
  project = projectWith("with-eslint", pack(), ...tools);
  load = createRequire(join(project, "package.json"));
  write("eslint.config.mjs", CONFIG);
  const compilerOptions = { strict: true, module: "node16", allowJs: true, types: ["node"], noEmit: true };
  write("tsconfig.json", JSON.stringify({ compilerOptions }));
});

/** The messages for each file that was linted. */
function lint(...args) {
  const options = { cwd: project, encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync(tool("eslint", project), ["--format=json", ...args], options);
  assert.ok(status <= 1, stderr);
  return new Map(JSON.parse(stdout).map(({ filePath, messages }) => [relative(project, filePath), messages]));
}

function typeCheck(...files) {
  run(
    project,
    tool("tsc"),
    ...STRICT,
    "--ignoreConfig",
    "--noEmit",
    "--skipLibCheck",
    "--types",
    "node",
    ...files,
  );
}

const rulesIn = (messages) => [...new Set(messages.map(({ ruleId }) => ruleId))];

it("flags the traps that the page says it catches, and no others, through import and require", () => {
  const imports = `import { ${Object.keys(load("ruby-hash"))} } from "ruby-hash";\n`;
  const files = ["mts", "cts"].flatMap((type) =>
    TRAPS.map((trap, i) => ({ name: `trap-${i}.${type}`, ...trap })),
  );
  for (const { name, code } of files) write(name, imports + code);
  const found = lint(...files.map(({ name }) => name));
  for (const { name, title, rules } of files) assert.deepEqual(rulesIn(found.get(name)), rules, title);
  const strict = Object.keys(load("ruby-hash/eslint").configs.strict.rules);
  assert.deepEqual(new Set(TRAPS.flatMap(({ rules }) => rules)), new Set(strict));
});

it("knows a user's subclass, from a CommonJS configuration too", () => {
  write(
    "required.config.cjs",
    `module.exports = [
      require("ruby-hash/eslint").configs.recommended,
      { files: ["*.ts"], languageOptions: { parser: require("typescript-eslint").parser, parserOptions: { project: true } } },
    ];`,
  );
  write(
    "subclass.ts",
    `import { RubyHash } from "ruby-hash";
    class Counts extends RubyHash<string, number> {}
    Object.keys(new Counts());
    Object.keys(new Map());`,
  );
  const messages = lint("--config=required.config.cjs", "subclass.ts").get("subclass.ts");
  assert.deepEqual(
    messages.map(({ line, suggestions }) => [line, suggestions[0].desc]),
    [[3, "Write `new Counts().keys()`."]],
  );
});

for (const [name, loading] of Object.entries({
  "whole.cjs": `const plugin = require("ruby-hash/eslint"), { configs } = plugin;`,
  "default.cjs": `const { default: plugin, configs } = require("ruby-hash/eslint");`,
  "default.mjs": `import plugin, { configs } from "ruby-hash/eslint";`,
  "whole.mjs": `import * as plugin from "ruby-hash/eslint";
    const configs = { recommended: { rules: plugin.configs.recommended.rules } };`,
})) {
  it(`is a plugin with the command's version when loaded as in ${name}`, () => {
    const exporting = name.endsWith(".cjs") ? "module.exports =" : "export default";
    write(name, `${loading}\n${exporting} [{ plugins: { "ruby-hash": plugin } }, configs.recommended];`);
    write("empty.js", "");
    const [{ message }] = lint(`--config=${name}`, "empty.js").get("empty.js");
    assert.match(message, /need type information/);
    const { plugins } = JSON.parse(
      run(project, tool("eslint", project), `--config=${name}`, "--print-config=empty.js"),
    );
    const version = run(project, tool("ruby-hash", project), "--version").trim();
    assert.ok(plugins.includes(`ruby-hash:ruby-hash@${version}`), `${plugins}`);
  });
}

it("finds nothing in the project's examples", () => {
  for (const folder of OWN_CODE) cpSync(join(root, folder), join(project, folder), { recursive: true });
  write("all.config.mjs", CONFIG.replace("{ts,", "{mjs,ts,"));
  const programs = OWN_CODE.flatMap((folder) =>
    readdirSync(join(root, folder)).map((name) => join(folder, name)),
  ).filter((name) => /\.(ts|mjs)$/.test(name));
  // Code whose types did not resolve would pass too.
  typeCheck(...programs.filter((name) => name.endsWith(".ts")));
  const found = lint("--config=all.config.mjs", ...programs);
  assert.deepEqual([...found.keys()].sort(), programs.sort());
  assert.deepEqual(
    [...found].flatMap(([name, messages]) =>
      messages.map(({ line, message }) => `${name}:${line}: ${message}`),
    ),
    [],
  );
});

it("has types that fit ESLint's and typescript-eslint's", () => {
  const code = `${CONFIG}
    defineConfig(rubyHash.configs.recommended, { plugins: { "ruby-hash": rubyHash } });
    tseslint.config(rubyHash.configs.recommended, rubyHash.configs.strict);`;
  write("config.mts", code);
  write(
    "config.cts",
    `${code}
    import whole = require("ruby-hash/eslint");
    defineConfig(whole.default.configs.recommended, { plugins: { "ruby-hash": whole } });`,
  );
  typeCheck("config.mts", "config.cts");
});
