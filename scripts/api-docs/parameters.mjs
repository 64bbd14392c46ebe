// Reads the parameters of one overload as a caller sees them.
import ts from "typescript";

/** Each has a `name` and a `type`, and may be `rest` or `optional`. `this` is left out. */
export function parametersOf(overload) {
  return overload.parameters
    .filter((parameter) => parameter.name.getText() !== "this")
    .flatMap((parameter) =>
      // `...args: [...others: S, block: B]` is how TypeScript puts a block after a list.
      parameter.dotDotDotToken && parameter.type && ts.isTupleTypeNode(parameter.type)
        ? parameter.type.elements.map(fromTupleElement)
        : [fromDeclaration(parameter)],
    );
}

function fromDeclaration({ name, type, dotDotDotToken, questionToken, initializer }) {
  return {
    name: name.getText().replace(/^_/, ""),
    type,
    rest: Boolean(dotDotDotToken),
    optional: Boolean(questionToken ?? initializer),
  };
}

function fromTupleElement(element) {
  if (ts.isNamedTupleMember(element)) return fromDeclaration(element);
  if (ts.isRestTypeNode(element)) return { name: element.type.getText().toLowerCase(), rest: true };
  return { name: "block", type: element, rest: false };
}

/** The names of what a block is given, if its type spells them out. `resolve` finds a type's declaration. */
export function blockParameters(type, resolve) {
  if (type && ts.isTypeReferenceNode(type)) {
    if (type.typeName.getText() === "NoInfer") return blockParameters(type.typeArguments[0], resolve);
    const declaration = resolve(type.typeName);
    return blockParameters(declaration?.type ?? declaration?.constraint, resolve);
  }
  if (!type || !ts.isFunctionTypeNode(type)) return undefined;
  const given = parametersOf(type);
  return given.length === 0 || given.some(({ rest }) => rest) ? undefined : given.map(({ name }) => name);
}
