// Bundles the declarations of each entry point into one file, with their doc comments.
import { dts } from "rollup-plugin-dts";
import ts from "typescript";
import { bundle, compiled, ENTRIES } from "./bundle.mjs";

const AUGMENTATION = /^declare module "\.[^\n]*\{\n(.*?)^\}\n/gms;

/**
 * In one file with its class, an interface with Ruby's spellings merges with it and needs no `declare module`. An entry
 * point without the classes has no use for them.
 */
function mergeAugmentations(code) {
  const hasClasses = /^declare (abstract )?class /m.test(code);
  return code.replace(AUGMENTATION, (_whole, body) => (hasClasses ? body.replace(/^ {4}/gm, "") : ""));
}

function typeOnlyExportsOf(file) {
  return ts
    .createSourceFile(file, ts.sys.readFile(file), ts.ScriptTarget.Latest, true)
    .statements.flatMap((statement) => statement.exportClause?.elements ?? [])
    .filter(ts.isTypeOnlyExportDeclaration)
    .map(({ name }) => name.text);
}

/** The plugin would export a class such as `Enumerable` as a value, which the entry point does not have. */
function keepTypeOnly(code, names) {
  const marked = (name) => (names.includes(name) ? `type ${name}` : name);
  return code.replace(/(?<=^export \{ ).*(?= \};$)/m, (list) => list.split(", ").map(marked).join(", "));
}

/**
 * The source's `Types` only re-exports. For a user who has not imported it, the compiler finds a type there only if it
 * is declared there, so each declaration moves in and leaves an alias behind.
 */
function declareInNamespace(code) {
  const { statements } = ts.createSourceFile("bundle.d.ts", code, ts.ScriptTarget.Latest, true);
  const namespace = statements.find((statement) => statement.name?.text === "Types");
  if (namespace === undefined) return code;
  const members = namespace.body.statements.flatMap(({ exportClause }) => exportClause.elements);
  const renamed = members.find(({ propertyName }) => propertyName);
  if (renamed)
    throw new Error(`Two types are named ${renamed.name.text}. One is in Types, so rename the other.`);
  const names = members.map(({ name }) => name.text);
  const isMember = (statement) => names.includes(statement.name?.text);
  const moved = statements.filter(isMember).map((member) => member.getFullText().replace(/^declare /m, ""));
  const aliases = names.map((name) => `import ${name} = Types.${name};`);
  const filled = namespace
    .getFullText()
    .replace(namespace.body.getText(), () => `{${moved.join("")}\n}\n${aliases.join("\n")}`);
  const kept = statements.filter((statement) => !isMember(statement));
  return `${kept.map((statement) => (statement === namespace ? filled : statement.getFullText())).join("")}\n`;
}

export async function bundleDeclarations() {
  for (const entry of ENTRIES) {
    const input = compiled(`${entry}.d.ts`);
    const types = typeOnlyExportsOf(input);
    const mend = {
      name: "mend",
      renderChunk: (code) => declareInNamespace(keepTypeOnly(mergeAugmentations(code), types)),
    };
    await bundle(
      { input, plugins: [dts(), mend], isExpected: ({ message }) => message.includes("declare module") },
      ...["cjs", "esm"].map((folder) => ({ format: "es", file: `dist/${folder}/${entry}.d.ts` })),
    );
  }
}
