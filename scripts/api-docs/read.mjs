// Follows the exports of the entry points, and sorts them into classes, functions, errors and types.
import ts from "typescript";
import { isPublic } from "./comments.mjs";
import { Describer } from "./describe.mjs";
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
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).map((symbol) => ({
      entry,
      name: symbol.name,
      nodes: target(symbol).declarations,
      isTypeOnly: symbol.declarations.some(ts.isTypeOnlyExportDeclaration),
    })),
  );

  /** An export that is both a constant and an interface, as `Enumerable` is, stands for the class that this extends. */
  function classAmong(nodes) {
    const face = nodes.some(ts.isVariableDeclaration) && nodes.find(ts.isInterfaceDeclaration);
    return (face ? declarationsAt(baseNames(face)[0]) : nodes).find(ts.isClassDeclaration);
  }

  const exportedAs = new Map(exports.map(({ name, nodes }) => [classAmong(nodes), name]));
  const describe = new Describer((name) => declarationsAt(name)[0]);

  /** A class or an interface and its bases, nearest first. */
  function lineage(node) {
    const bases = baseNames(node).flatMap(
      (name) => declarationsAt(name).find(({ kind }) => kind === node.kind) ?? [],
    );
    return [node, ...bases.flatMap(lineage)];
  }

  /** Everything that is declared for these classes, in them or in interfaces merged with them. */
  function declaredFor(classes) {
    return classes
      .flatMap((node) => declarationsAt(node.name))
      .flatMap((part) => part.members ?? [])
      .filter((member) => !ts.isClassStaticBlockDeclaration(member));
  }

  /** The members that one layer of a class declares, with the spellings that they have in that class. */
  function membersOf(layer, classes) {
    const declared = declaredFor(classes);
    const overloads = new Map();
    for (const member of layer.members.flatMap(withParameterProperties).filter(isListed)) {
      const name = displayName(member, classes[0].name.text);
      if (name) overloads.set(name, [...(overloads.get(name) ?? []), member]);
    }
    return [...overloads].flatMap(([name, nodes]) => {
      const member = describe.member(`${layer.name.text}.${nameOf(nodes[0])}`, name, nodes);
      return member ? { ...member, ...spellingsOf(nodes[0], declared) } : [];
    });
  }

  /** The bases that users never see count as layers of the class itself. */
  function readClass(node) {
    const classes = lineage(node);
    const parent = classes.slice(1).find((base) => exportedAs.has(base));
    const own = parent ? classes.slice(0, classes.indexOf(parent)) : classes;
    const layers = own.map((layer) => ({ name: layer.name.text, members: membersOf(layer, classes) }));

    // An inherited method is listed again if this class gives it another spelling, as Enumerator gives `chain` `+`.
    const listed = new Set(layers.flatMap(({ members }) => members.map(({ name }) => name)));
    const respelled = new Set(declaredFor(own).map(spelledMethod));
    const inherited = classes.slice(own.length).flatMap((layer) => membersOf(layer, classes));
    layers[0].members.push(...inherited.filter(({ name }) => respelled.has(name) && !listed.has(name)));
    return { parent: parent && exportedAs.get(parent), layers };
  }

  function fieldsOf(node) {
    const aliased = ts.isTypeAliasDeclaration(node) && node.type.typeName;
    if (aliased) return declarationsAt(aliased).flatMap(fieldsOf);
    const fields = ts.isInterfaceDeclaration(node) ? lineage(node).flatMap(({ members }) => members) : [];
    return fields.filter(isPublic).map((field) => describe.field(node.name.text, field));
  }

  const api = { classes: [], errors: [], functions: [], types: [] };
  for (const { entry, name, nodes, isTypeOnly } of exports) {
    const node = classAmong(nodes) ?? nodes[0];
    if (ts.isFunctionDeclaration(node) || ts.isVariableDeclaration(node)) {
      // An object of helpers, such as `pattern`, has an entry for each of them too.
      const helpers =
        (node.type && ts.isTypeLiteralNode(node.type) && !node.parameters && node.type.members) || [];
      const named = [[name, nodes], ...helpers.map((helper) => [`${name}.${nameOf(helper)}`, [helper]])];
      for (const [label, declarations] of named) {
        const member = describe.member(label, label, declarations);
        if (member) api.functions.push({ ...member, entry });
      }
      continue;
    }
    const common = {
      name,
      entry,
      description: describe.description(name, nodes.includes(node) ? node : nodes[0]),
    };
    if (!ts.isClassDeclaration(node)) api.types.push({ ...common, fields: fieldsOf(node) });
    else if (baseNames(lineage(node).at(-1)).some((base) => base.getText().endsWith("Error")))
      api.errors.push({ ...common, parent: baseNames(node)[0].getText() });
    else api.classes.push({ ...common, isTypeOnly, ...readClass(node) });
  }
  return { ...api, problems: [...describe.problems] };
}

function baseNames(node) {
  const clause = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  return clause?.types.map(({ expression }) => expression) ?? [];
}

/** A constructor may declare properties among its parameters. */
function withParameterProperties(member) {
  const declared = member.parameters?.filter((parameter) =>
    ts.isParameterPropertyDeclaration(parameter, member),
  );
  return [member, ...(declared ?? [])];
}

function isListed(member) {
  if (ts.isClassStaticBlockDeclaration(member)) return false;
  // `declare static` only gives an inherited method a narrower type.
  const isRetyped = isStatic(member) && ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Ambient;
  return !isRetyped && !spelledMethod(member) && nameOf(member) !== "[Symbol.toStringTag]";
}

/** The name as a call writes it. A base's constructor has none. */
function displayName(member, className) {
  if (ts.isConstructorDeclaration(member)) return member.parent.name.text === className && `new ${className}`;
  const isQuoted = ts.isStringLiteral(member.name);
  const name = isQuoted ? `["${nameOf(member)}"]` : nameOf(member);
  return isStatic(member) ? `${className}${isQuoted ? "" : "."}${name}` : name;
}
