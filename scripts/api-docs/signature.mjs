// Prints signatures for a reader: without the parts that are there only for the compiler.
import ts from "typescript";

/** These have further type arguments, which say what the block is given and what the method will return. */
const SHOWN_BY_ELEMENT = ["Enumerator", "Lazy"];

/** These only steer inference, and stand for their argument. */
const SEE_THROUGH = ["NoInfer", "Given"];

function contains(node, test) {
  return test(node) || ts.forEachChild(node, (child) => contains(child, test)) === true;
}

function refersTo(node, name) {
  return ts.isTypeReferenceNode(node) && node.typeName.getText() === name;
}

/** Whether a type parameter such as `Row = E` only stands in for the class's own, to keep the class covariant. */
function isStandIn(parameter, method) {
  const isOfClass = (node) => method.parent.typeParameters?.some(({ name }) => refersTo(node, name.text));
  const isBlockAnswer = (node) => ts.isFunctionTypeNode(node) && refersTo(node.type, parameter.name.text);
  return (
    parameter.default !== undefined &&
    parameter.constraint === undefined &&
    contains(parameter.default, isOfClass) &&
    !contains(method, isBlockAnswer)
  );
}

/** Whether an alias is a mere abbreviation, which is clearer written out. */
function isAbbreviation(alias) {
  const computes = (node) =>
    ts.isConditionalTypeNode(node) ||
    ts.isMappedTypeNode(node) ||
    (ts.isIndexedAccessTypeNode(node) && node === alias.type) ||
    ts.isTypeLiteralNode(node) ||
    refersTo(node, alias.name.text);
  return !contains(alias.type, computes);
}

function needsParentheses(node, text) {
  if (ts.isArrayTypeNode(node.parent)) return / (\||&|=>) /.test(text);
  return (ts.isUnionTypeNode(node.parent) || ts.isIntersectionTypeNode(node.parent)) && text.includes("=>");
}

export class SignaturePrinter {
  /** The aliases that are named in what was printed, and that the package does not export. */
  helpers = new Set();

  /** `resolve` gives the declaration that a name refers to. */
  constructor(resolve, exported) {
    this.resolve = resolve;
    this.exported = exported;
  }

  signature(name, node) {
    const generics = node.typeParameters ?? [];
    const standIns = generics.filter((parameter) => isStandIn(parameter, node));
    const bound = new Map(standIns.map((parameter) => [parameter.name.text, this.type(parameter.default)]));
    const shown = generics
      .filter((parameter) => !standIns.includes(parameter))
      .map(
        ({ name, constraint }) => name.text + (constraint ? ` extends ${this.type(constraint, bound)}` : ""),
      );
    const parameters = node.parameters
      ?.filter((parameter) => parameter.getText() !== "this: NotARecord")
      .map((parameter) => this.type(parameter, bound));
    return [
      name,
      shown.length > 0 ? `<${shown.join(", ")}>` : "",
      parameters && !ts.isGetAccessor(node) ? `(${parameters.join(", ")})` : "",
      node.type ? `: ${this.type(node.type, bound)}` : "",
    ].join("");
  }

  /** The source text of a node on one line, with the type parameters in `bound` replaced. */
  type(node, bound = new Map()) {
    const replaced = ts.isTypeReferenceNode(node) ? this.reference(node, bound) : undefined;
    if (replaced !== undefined) return needsParentheses(node, replaced) ? `(${replaced})` : replaced;
    const source = node.getSourceFile().text;
    let text = "";
    let position = node.getStart();
    node.forEachChild((child) => {
      text += source.slice(position, child.getStart()) + this.type(child, bound);
      position = child.end;
    });
    return (text + source.slice(position, node.end))
      .replace(/(?<=[([<])\s*\n\s*|,?\s*\n\s*(?=[)\]>])/g, "")
      .replace(/\s+/g, " ");
  }

  reference(node, bound) {
    const name = node.typeName.getText();
    const argument = (index) => node.typeArguments?.[index] && this.type(node.typeArguments[index], bound);
    if (bound.has(name)) return bound.get(name);
    if (SEE_THROUGH.includes(name)) return argument(0);
    if (SHOWN_BY_ELEMENT.includes(name) && node.typeArguments) return `${name}<${argument(0)}>`;
    const alias = this.resolve(node.typeName);
    if (!alias || !ts.isTypeAliasDeclaration(alias) || this.exported.has(name)) return undefined;
    if (!isAbbreviation(alias)) return void this.helpers.add(alias);
    const inner = new Map();
    alias.typeParameters?.forEach((parameter, index) =>
      inner.set(parameter.name.text, argument(index) ?? this.type(parameter.default, inner)),
    );
    return this.type(alias.type, inner);
  }
}
