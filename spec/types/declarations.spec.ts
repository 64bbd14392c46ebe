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

  it("never use `any` as a type", () => {
    const files = readdirSync(DIST, { recursive: true }).filter((name) => name.endsWith(".d.ts"));
    const found = files.flatMap((name) =>
      linesWithAny(readFileSync(join(DIST, name), "utf8")).map((line) => `${name}:${line}`),
    );
    expect(files).toEqual(expect.arrayContaining([join("cjs", "index.d.ts"), join("esm", "index.d.ts")]));
    expect(found).toEqual([]);
  });

  it("are searched for the type `any`, and not for the method or the word", () => {
    expect(linesWithAny("/** any */\ninterface A { any(): void;\nb: Array<any> }")).toEqual([3]);
  });
});
