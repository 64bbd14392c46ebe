// A library built on this one must be able to write declarations for whatever it infers. Build first.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, it } from "node:test";
import * as library from "ruby-hash";
import ts from "typescript";
import { pack, projectWith, run, STRICT, tool } from "./projects.mjs";

let project;
before(() => {
  project = projectWith("library", pack());
});

/** Compiles a module, and then checks the declarations that came of it. */
function declarationsOf(name, code, ...flags) {
  writeFileSync(join(project, `${name}.mts`), code);
  run(
    project,
    tool("tsc"),
    ...STRICT,
    ...flags,
    "--declaration",
    "--emitDeclarationOnly",
    "--outDir",
    "out",
    `${name}.mts`,
  );
  run(project, tool("tsc"), ...STRICT, "--noEmit", `out/${name}.d.mts`);
  return readFileSync(join(project, `out/${name}.d.mts`), "utf8");
}

function usesAny(declarations) {
  const visit = (node) => node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, visit);
  return visit(ts.createSourceFile("out.d.ts", declarations, ts.ScriptTarget.Latest));
}

it("can name the type of every function and method, for any keys and values", () => {
  const receivers = [
    "RubyHash<K, V, D>",
    "IndifferentHash<K, V, D>",
    "RubyRecord<{ a: K; b: V }>",
    "SymbolRecord<{ a: K; b: V }>",
    "RubySet<V>",
    "RubyRange<V>",
    "ArithmeticSequence<V>",
    "Sequence<V>",
    "Enumerator<V>",
    "Lazy<V>",
    "Data<V>",
  ].map((type) => `<K, V, D>(receiver: ${type})`);
  const statics = ["RubyHash", "IndifferentHash", "RubySet", "Enumerator", "Data"].map(
    (name) => `(receiver: typeof ${name})`,
  );
  // Neither `Types` nor the whole module is imported, since either would show the compiler the way.
  const imported = [
    ...Object.keys(library),
    ...["ArithmeticSequence", "Lazy", "RubyRecord", "Sequence", "SymbolRecord"].map((name) => `type ${name}`),
  ];
  const head = `import { ${imported} } from "ruby-hash";`;
  const probes = [...receivers, ...statics];

  // The compiler is asked for the members, so that a new one is covered without being listed.
  const probe = join(project, "probe.mts");
  writeFileSync(probe, [head, ...probes.map((signature) => `${signature} => receiver;`)].join("\n"));
  const program = ts.createProgram([probe], { module: ts.ModuleKind.Node16, strict: true, types: [] });
  const membersOf = ({ expression }) => {
    const members = program.getTypeChecker().getTypeAtLocation(expression.body).getProperties();
    const isOwnMethod = ({ valueDeclaration: node, declarations: [first] = [node] }) =>
      first &&
      !ts.isPropertySignature(first) &&
      !(ts.getCombinedModifierFlags(first) & ts.ModifierFlags.Protected);
    return members
      .filter(isOwnMethod)
      .map(({ name }) => name)
      .filter((name) => /^[a-z]/i.test(name));
  };
  const [, ...statements] = program.getSourceFile(probe).statements;
  const lines = statements.flatMap((statement, i) =>
    membersOf(statement).map((name) => `${probes[i]} => receiver["${name}"]`),
  );
  lines.push(...Object.keys(library).map((name) => `[${name}][0]`), "pattern.rest", "caseOf(1).in");
  assert.ok(lines.length > 700, `${lines.length}`);

  const code = [head, ...lines.map((line, i) => `export const value${i} = ${line};`)].join("\n");
  assert.ok(!usesAny(declarationsOf("members", code)));
});

it("can name what calls give, also in generic wrappers", () => {
  const code = `
    import { Data, deepMerge, destructure, enumerable, Enumerator, pattern, range, RubyHash, symbolRecord } from "ruby-hash";
    export const produced = Enumerator.produce(1, (x) => x + 1);
    export const chunks = enumerable([1]).chunkWhile((a, b) => a < b);
    export const deferred = [RubyHash.of(1, 2).map(), RubyHash.of(1, 2).groupBy(), range(1, 5).step(2)] as const;
    export const from = <S extends Record<string, unknown>>(source: S) => RubyHash.from(source);
    export const deepFrom = <S extends Record<string, unknown>>(source: S) => RubyHash.deepFrom(source);
    export const merged = <A extends object, B extends object>(a: A, b: B) => deepMerge(a, b, { nil: "delete" });
    export const method = <K, V>(a: RubyHash<K, V>, b: RubyHash<K, V>) => a.deepMerge(b);
    export const record = <S extends { a: number }>(fields: S) => RubyHash.record(fields);
    export const overlaid = <S extends { a: number }>(fields: S) => RubyHash.record(fields).merge({ b: 1 });
    export const symbols = <S extends { a: number }>(fields: S) => {
      const made = symbolRecord(fields);
      return [made, made.merge({ b: 1 }), made.reverseMerge({ b: 1 }), made.deepMerge({ b: 1 }), made.compact()] as const;
    };
    export const found = <const S extends object>(shape: S) => destructure(1, shape);
    export const shape = { tags: pattern.listOf(String), rest: [pattern.rest] };
    export class Point extends Data.define("x", "y")<[number, number]> {}
    export class Settings extends RubyHash<string, number> {
      override isSubsetOf<S extends import("ruby-hash").Types.HashLike>(other: S) {
        return super.isSubsetOf(other);
      }
    }`;
  assert.ok(!usesAny(declarationsOf("calls", code)));
});

it("takes the manual's Data under isolatedDeclarations", () => {
  const page = readFileSync(new URL("../../docs/types.md", import.meta.url), "utf8");
  const [, code] = /`isolatedDeclarations`.*?```ts\n(.*?)```/s.exec(page);
  assert.match(declarationsOf("isolated", code, "--isolatedDeclarations"), /class Point/);
});
