import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import ts from "typescript";
import { descendants } from "./claims";
import { ROOT, type Example } from "./extract";
import { ENTRIES, hasImports } from "./scope";

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ["lib.es2023.d.ts"],
  types: ["node"],
  typeRoots: [join(ROOT, "node_modules/@types")],
  paths: Object.fromEntries(Object.entries(ENTRIES).map(([name, path]) => [name, [`${path}.d.ts`]])),
};

/** What `tsc --init` writes, but for how modules and types are found, which the checkout decides. */
function optionsOfInit(): ts.CompilerOptions {
  const folder = mkdtempSync(join(tmpdir(), "ruby-hash-"));
  try {
    execFileSync(process.execPath, [require.resolve("typescript/bin/tsc"), "--init"], { cwd: folder });
    const { config } = ts.readConfigFile(join(folder, "tsconfig.json"), ts.sys.readFile);
    return { ...ts.convertCompilerOptionsFromJson(config.compilerOptions, folder).options, ...OPTIONS };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Imports every name that the entry points' declarations export, types too. */
function importAll(): string {
  return Object.entries(ENTRIES)
    .map(([name, path]) => {
      const text = ts.sys.readFile(`${path}.d.ts`);
      if (text === undefined) throw new Error(`${path}.d.ts is missing: run npm run build`);
      const exported = ts
        .createSourceFile(path, text, ts.ScriptTarget.Latest, true)
        .statements.flatMap((statement) => statement.exportClause?.elements ?? [])
        .map(
          (specifier) => `${ts.isTypeOnlyExportDeclaration(specifier) ? "type " : ""}${specifier.name.text}`,
        );
      return `import { ${exported} } from "${name}";`;
    })
    .join("");
}

function isAny(checker, type) {
  return (
    type.flags & ts.TypeFlags.Any || (checker.isArrayType(type) && isAny(checker, type.typeArguments[0]))
  );
}

/** What is wrong with a node that gets round the type checker. */
function loophole(node, checker) {
  if (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type)) return "a cast";
  if (ts.isNonNullExpression(node) || (node.exclamationToken && node.name)) return "a non-null assertion";
  if (node.kind === ts.SyntaxKind.AnyKeyword) return "any";
  const declares = ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node);
  if (declares && ts.isIdentifier(node.name) && isAny(checker, checker.getTypeAtLocation(node.name))) {
    return `${node.name.text} is any`;
  }
}

/** Checks all the examples in one program, and gives the problems of each. */
export function typeCheck(
  examples: Example[],
  settings: "strict" | "tsc --init" = "strict",
): Map<Example, string[]> {
  const options = settings === "strict" ? OPTIONS : optionsOfInit();
  const imports = importAll();
  // They seem to lie in the checkout, so that they can import its dev dependencies.
  // One line goes before each. The braces let an example shadow an export.
  const texts = new Map(
    examples.map(({ code }, index) => [
      join(ROOT, `example-${index}.ts`).replaceAll(sep, "/"),
      hasImports(code) ? `\n${code}` : `${imports}{\n${code}\n}`,
    ]),
  );
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  host.readFile = (name) => texts.get(name) ?? ts.sys.readFile(name);
  const program = ts.createProgram([...texts.keys()], options, host);
  const checker = program.getTypeChecker();

  function problemsOf(example, source) {
    const found = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
      ({ start, messageText }) => [start, ts.flattenDiagnosticMessageText(messageText, "\n")],
    );
    for (const node of descendants(source)) {
      const problem = loophole(node, checker);
      if (problem) found.push([node.getStart(source), problem]);
    }
    for (const match of source.text.matchAll(/@ts-(ignore|nocheck)/g)) found.push([match.index, match[0]]);
    return found.map(([position, problem]) => {
      const line = example.line + source.getLineAndCharacterOfPosition(position).line - 1;
      return `${example.file}:${line}: ${problem}`;
    });
  }

  return new Map(
    [...texts.keys()].map((name, i) => [examples[i], problemsOf(examples[i], program.getSourceFile(name))]),
  );
}
