// Finds the property names that no user can see, and gives each a short one for the build. That makes a
// bundle smaller, and keeps the hidden members of a class from clashing with those of a user's subclass.
import ts from "typescript";

/** Installed versions of the library read these from each other, so they must never change. */
const PINNED = { table: "_0", fallback: "_1", keyForm: "_2", identities: "_3", issued: "_4", seed: "_5" };
const KEPT = ["flat", "identity", "proc"];

const LETTERS = "etnrsiohacuflpdgmybvwkxjqzETNRSIOHACUFLPDGMYBVWKXJQZ";

function isHidden(declaration) {
  const { Private, Protected } = ts.ModifierFlags;
  return (
    ts.getCombinedModifierFlags(declaration) & (Private | Protected) || ts.isInternalDeclaration(declaration)
  );
}

/** A member of one of our own classes or interfaces. An inline type may be that of a public option. */
function isOurMember(declaration) {
  const file = declaration.getSourceFile();
  return (
    !file.isDeclarationFile &&
    !/src\/(cli|formats)\//.test(file.fileName) &&
    !ts.isTypeLiteralNode(declaration.parent)
  );
}

/** The exports of the entry points, and their members. */
function exposedSymbols(program, checker) {
  const exported = ["src/index.ts", "src/yaml.ts"]
    .flatMap((name) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(name))))
    .map((alias) => checker.getAliasedSymbol(alias));
  const types = exported.flatMap((symbol) => [
    checker.getDeclaredTypeOfSymbol(symbol),
    checker.getTypeOfSymbol(symbol),
  ]);
  return [...exported, ...types.flatMap((type) => checker.getPropertiesOfType(type))];
}

/** The declarations of the property that an identifier names: none if unknown, undefined if it names no property. */
function declarationsOf(node, checker) {
  const { parent } = node;
  const inType = (type) => type?.getNonNullableType().getProperty(node.text)?.declarations ?? [];
  if (ts.isPropertyAccessExpression(parent) && parent.name === node)
    return checker.getSymbolAtLocation(node)?.declarations ?? [];
  if ((parent.propertyName ?? parent.name) !== node) return undefined;
  if (ts.isObjectBindingPattern(parent.parent)) return inType(checker.getTypeAtLocation(parent.parent));
  if (ts.isObjectLiteralExpression(parent.parent)) return inType(checker.getContextualType(parent.parent));
  return undefined;
}

/** A map from each internal name to its short one. A name that has any other use is left alone. */
export function shortNames() {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, ".");
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const exposed = exposedSymbols(program, checker);
  const kept = new Set([
    ...KEPT,
    ...exposed.filter((symbol) => !symbol.declarations?.every(isHidden)).map(({ name }) => name),
  ]);
  const uses = new Map();
  const visit = (node) => {
    if (ts.isStringLiteral(node)) kept.add(node.text);
    const declarations = ts.isIdentifier(node) && declarationsOf(node, checker);
    if (declarations?.length && declarations.every(isOurMember))
      uses.set(node.text, (uses.get(node.text) ?? 0) + 1);
    else if (declarations) kept.add(node.text);
    if (
      Object.hasOwn(PINNED, node.text ?? "") &&
      declarations &&
      declarations.some((found) => found.getSourceFile().isDeclarationFile)
    ) {
      throw new Error(
        `${node.text} is renamed in the build, but ${node.getSourceFile().fileName} uses it on another object`,
      );
    }
    ts.forEachChild(node, visit);
  };
  for (const name of fileNames) visit(program.getSourceFile(name));

  const names = [...uses.keys()].filter((name) => !kept.has(name)).sort((a, b) => uses.get(b) - uses.get(a));
  const inherited = new Set(exposed.map(({ name }) => name));
  const pool = (prefixes) => prefixes.flatMap((prefix) => [...LETTERS].map((letter) => prefix + letter));
  const [plain, marked] = [pool(["", "$", "$$"]), pool(["_", "__"])];
  const shorten = (name) => (inherited.has(name) ? marked : plain).shift();
  return { ...Object.fromEntries(names.map((name) => [name, shorten(name)])), ...PINNED };
}
