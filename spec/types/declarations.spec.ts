import { readdirSync, readFileSync } from "node:fs";
import { execFile } from "node:child_process";
import { join } from "node:path";
import ts from "typescript";

const DIST = join(__dirname, "../../dist");

function linesWithAny(text) {
  const file = ts.createSourceFile("file.d.ts", text, ts.ScriptTarget.Latest);
  const lines = [];
  const visit = (node) => {
    if (node.kind === ts.SyntaxKind.AnyKeyword)
      lines.push(file.getLineAndCharacterOfPosition(node.end).line + 1);
    ts.forEachChild(node, visit);
  };
  visit(file);
  return lines;
}

describe("the built declarations", () => {
  it("pass the type tests in strict mode", async () => {
    // In its own process, because the compiler is several times slower inside Jest's sandbox.
    const outcome = await new Promise((resolve) =>
      execFile(process.execPath, [require.resolve("typescript/bin/tsc"), "-p", __dirname], (error, stdout) =>
        resolve({ exitCode: error?.code ?? 0, stdout }),
      ),
    );
    expect(outcome).toEqual({ exitCode: 0, stdout: "" });
  }, 120_000);

  it("give each method and each spelling a sentence for editors to show", () => {
    const path = join(DIST, "cjs/index.d.ts");
    const program = ts.createProgram([path], { lib: ["lib.es2022.d.ts"], types: [] });
    const checker = program.getTypeChecker();
    const classes = checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
      .map((exported) => checker.getAliasedSymbol(exported))
      .filter(
        ({ flags, name }) =>
          flags & ts.SymbolFlags.Class && !name.endsWith("Error") && name !== "StopIteration",
      );
    const members = classes.flatMap((type) =>
      checker
        .getDeclaredTypeOfSymbol(type)
        .getProperties()
        .map((member) => [type.name, member]),
    );
    const silent = members.filter(([, member]) => member.getDocumentationComment(checker).length === 0);
    expect(members.length).toBeGreaterThan(1000);
    expect(silent.map(([type, { name }]) => `${type}#${name}`)).toEqual([]);
  }, 60_000);

  it("never use `any` as a type", () => {
    const files = readdirSync(DIST, { recursive: true }).filter((name) => name.endsWith(".d.ts"));
    const found = files.flatMap((name) =>
      linesWithAny(readFileSync(join(DIST, name), "utf8")).map((line) => `${name}:${line}`),
    );
    expect(files).toEqual(expect.arrayContaining([join("cjs", "index.d.ts"), join("esm", "index.d.ts")]));
    expect(found).toEqual([]);
  });

  describe.each(["index", "yaml", "testing", "eslint"])("of %s", (entry) => {
    function exportsOf(file) {
      const program = ts.createProgram([file], { module: ts.ModuleKind.Node16, noLib: true, types: [] });
      const checker = program.getTypeChecker();
      const module = checker.getSymbolAtLocation(program.getSourceFile(file));
      const values = checker.getTypeOfSymbol(module).getProperties();
      const described = checker.getExportsOfModule(module).map((symbol) => {
        const comment = checker.getAliasedSymbol(symbol).getDocumentationComment(checker);
        return [symbol.name, { isValue: values.includes(symbol), comment: ts.displayPartsToString(comment) }];
      });
      return Object.fromEntries(described);
    }

    it("export the same values and types as the source, with the same doc comments", () => {
      const source = exportsOf(join(DIST, `../src/${entry}.ts`));
      expect(Object.values(source)).toContainEqual({ isValue: true, comment: expect.stringMatching(/\w/) });
      for (const folder of ["cjs", "esm"])
        expect(exportsOf(join(DIST, folder, `${entry}.d.ts`))).toEqual(source);
    });
  });

  it("have each class once, since a copy in another entry point would be another type", () => {
    const files = readdirSync(join(DIST, "cjs")).filter((name) => name.endsWith(".d.ts"));
    const hasClass = (name) =>
      /^declare (abstract )?class /m.test(readFileSync(join(DIST, "cjs", name), "utf8"));
    expect(files.filter(hasClass)).toEqual(["index.d.ts"]);
  });

  it("are searched for the type `any`, and not for the method or the word", () => {
    expect(linesWithAny("/** any */\ninterface A { any(): void;\nb: Array<any> }")).toEqual([3]);
  });
});
