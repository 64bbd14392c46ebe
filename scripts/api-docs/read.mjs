// Follows the exports of the entry points, and gathers what the page says about each.
import { relative } from "node:path";
import ts from "typescript";
import { descriptionOf, isPublic, tagOf } from "./comments.mjs";
import { SignaturePrinter } from "./signature.mjs";
import { isStatic, nameOf, spelledMethod, spellingsOf } from "./spellings.mjs";

// Only names are resolved, never types, so the standard library need not be loaded.
const OPTIONS = { module: ts.ModuleKind.Node16, noLib: true, types: [] };

/** `entries` are pairs of an import path and its source file. */
export function readApi(entries) {
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    OPTIONS,
  );
  const checker = program.getTypeChecker();
  const target = (symbol) =>
    symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const declarationsAt = (name) => target(checker.getSymbolAtLocation(name))?.declarations ?? [];
  const exports = entries.flatMap(([entry, file]) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .map((symbol) => ({ entry, name: symbol.name, nodes: target(symbol).declarations })),
  );
  const exported = new Set(exports.map(({ name }) => name));
  const printer = new SignaturePrinter((name) => declarationsAt(name)[0], exported);
  const problems = [];

  function described(label, node, needsExample) {
    const lacks = (what) =>
      problems.push(`${relative(".", node.getSourceFile().fileName)}: ${label} has no ${what}`);
    if (!descriptionOf(node)) lacks("description");
    if (needsExample && !tagOf(node, "example")) lacks("@example");
    const deprecated = tagOf(node, "deprecated");
    return descriptionOf(node) + (deprecated === undefined ? "" : ` Deprecated: ${deprecated}`);
  }

  /** A function or a method, from its overloads and its implementation. */
  function callable(label, name, nodes) {
    const visible = (nodes.length > 1 ? nodes.filter((node) => !node.body) : nodes).filter(isPublic);
    if (visible.length === 0) return [];
    const signatures = [...new Set(visible.map((node) => printer.signature(name, node)))];
    return [{ name, signatures, description: described(label, visible[0], true) }];
  }

  const baseName = (node) => node.heritageClauses?.find(isExtends)?.types[0].expression;

  /** A class and its bases, nearest first. */
  function lineage(node) {
    const base = baseName(node) && declarationsAt(baseName(node)).find(ts.isClassDeclaration);
    return base ? [node, ...lineage(base)] : [node];
  }

  function methodsOf(layer, classes) {
    const members = classes.flatMap((node) =>
      declarationsAt(node.name)
        .flatMap((part) => part.members ?? [])
        .filter((member) => !ts.isClassStaticBlockDeclaration(member)),
    );
    const overloads = new Map();
    for (const member of layer.members.filter(isMethod)) {
      const name = displayName(member, classes[0].name.text);
      if (name) overloads.set(name, [...(overloads.get(name) ?? []), member]);
    }
    return [...overloads].flatMap(([name, nodes]) =>
      callable(`${layer.name.text}.${nameOf(nodes[0])}`, name, nodes).map((method) => ({
        ...method,
        spellings: spellingsOf(nodes[0], members),
      })),
    );
  }

  /** The bases that users never see count as layers of the class itself. */
  function readClass(name, node) {
    const classes = lineage(node);
    const parent = classes.slice(1).find((base) => exported.has(base.name.text));
    const layers = (parent ? classes.slice(0, classes.indexOf(parent)) : classes).map((layer) => ({
      name: layer.name.text,
      methods: methodsOf(layer, classes),
    }));
    const generics = node.typeParameters?.map((parameter) => parameter.name.text).join(", ");
    return { title: generics ? `${name}<${generics}>` : name, parent: parent?.name.text, layers };
  }

  const api = { classes: [], errors: [], functions: [], types: [], problems };
  for (const { entry, name, nodes } of exports) {
    const node = nodes.find(ts.isClassDeclaration) ?? nodes[0];
    if (ts.isFunctionDeclaration(node) || ts.isVariableDeclaration(node)) {
      api.functions.push(...callable(name, name, nodes).map((found) => ({ ...found, entry })));
      continue;
    }
    const common = { name, entry, description: described(name, node, false) };
    if (!ts.isClassDeclaration(node)) {
      const fields = (node.members ?? []).filter(isPublic).map((field) => ({
        signature: printer.type(field).replace(/;$/, ""),
        description: descriptionOf(field),
      }));
      api.types.push({ ...common, fields });
    } else if (/Error$/.test(baseName(lineage(node).at(-1))?.getText())) {
      api.errors.push({ ...common, parent: baseName(node).getText() });
    } else api.classes.push({ ...common, ...readClass(name, node) });
  }
  api.helpers = [...printer.helpers]
    .map((alias) => ({ name: alias.name.text, description: descriptionOf(alias) }))
    .filter(({ description }) => description);
  api.problems = [...new Set(problems)];
  return api;
}

function isExtends(clause) {
  return clause.token === ts.SyntaxKind.ExtendsKeyword;
}

function isMethod(member) {
  const callable =
    ts.isMethodDeclaration(member) || ts.isGetAccessor(member) || ts.isConstructorDeclaration(member);
  return callable && !spelledMethod(member) && nameOf(member) !== "[Symbol.toStringTag]";
}

function displayName(member, className) {
  if (ts.isConstructorDeclaration(member)) return member.parent.name.text === className && `new ${className}`;
  if (!isStatic(member)) return nameOf(member);
  return ts.isIdentifier(member.name)
    ? `${className}.${nameOf(member)}`
    : `${className}["${nameOf(member)}"]`;
}
