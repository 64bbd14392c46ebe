import { join } from "node:path";
import { Linter } from "eslint";
import ts from "typescript";
import { parser } from "typescript-eslint";
import plugin from "../../src/eslint";
import { allExamples, ROOT } from "../docs/extract";
import { ENTRIES, hasImports } from "../docs/scope";

const OPTIONS = {
  strict: true,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ["lib.es2023.d.ts"],
  types: [],
  paths: Object.fromEntries(Object.entries(ENTRIES).map(([name, path]) => [name, [`${path}.d.ts`]])),
};

const IMPORTS = Object.entries(ENTRIES)
  .map(([name, path]) => `import { ${Object.keys(jest.requireActual(path))} } from "${name}";`)
  .join("");

/** The manual shows an answer in a comment, where a program would use it. */
function isShownAnswer({ messageId, endLine, endColumn }, text) {
  const after = text
    .split("\n")
    .slice(endLine - 1)
    .join("\n")
    .slice(endColumn - 1);
  return ["twin", "copy"].includes(messageId) && /^;\s*\/\/ (=>|throws)/.test(after);
}

/** What `strict` says of each example, with the place in its page. */
function lint(examples) {
  const names = examples.map((_, index) => join(ROOT, `example-${index}.ts`));
  const texts = examples.map(({ code }) => (hasImports(code) ? code : `${IMPORTS}{${code}\n}`));
  const host = ts.createCompilerHost(OPTIONS, true);
  host.readFile = (name) => texts[names.indexOf(name)] ?? ts.sys.readFile(name);
  const parserOptions = { programs: [ts.createProgram(names, OPTIONS, host)] };
  const config = [plugin.configs.strict, { files: ["**/*.ts"], languageOptions: { parser, parserOptions } }];
  const linter = new Linter({ cwd: ROOT });
  return examples.flatMap(({ file, line }, index) =>
    linter
      .verify(texts[index], config, names[index])
      .filter((found) => !isShownAnswer(found, texts[index]))
      .map((found) => `${file}:${line + found.line - 1}: ${found.message}`),
  );
}

it("finds the manual's mistakes in Traps, and none on another page or in a doc comment", () => {
  const found = lint(allExamples().filter(({ language }) => language === "ts"));
  const isInTraps = (message) => message.startsWith("docs/traps.md");
  expect(found.filter((message) => !isInTraps(message))).toEqual([]);
  expect(found.filter(isInTraps)).not.toEqual([]);
}, 120_000);
