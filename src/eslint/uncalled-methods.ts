// The part of `no-object-operations` that finds a method without its call.
import type { TSESTree } from "@typescript-eslint/utils";
import { ourFunctionName, signaturesOf } from "./our-calls.js";
import { isOnly, possibleFamily } from "./our-types.js";
import { isCondition, isPrototype, memberName, outermost } from "./syntax.js";
import type { TypedFile } from "./typed-rule.js";

export const UNCALLED_MESSAGES = {
  uncalled:
    "`{{name}}` is a method, so this is the length of a function. Call it, as in `{{name}}()`, or use `size`.",
  unanswered:
    "`{{name}}` is a method, so this is a function, and not its answer. Call it, as in `{{name}}()`.",
};

type File = TypedFile<keyof typeof UNCALLED_MESSAGES>;

export function checkLength(file: File, node: TSESTree.MemberExpression): void {
  const method = node.object;
  if (method.type !== "MemberExpression" || memberName(node) !== "length") return;
  if (!possibleFamily(file.typeOf(method.object), file.checker).family) return;
  const signatures = file.typeOf(method).getNonNullableType().getCallSignatures();
  if (signatures.length === 0) return;
  const givesList = signatures.some(
    (signature) => signature.parameters.length === 0 && file.checker.isArrayType(signature.getReturnType()),
  );
  const change = givesList ? { range: method.range, text: `${file.source.getText(method)}()` } : undefined;
  file.report(node, "uncalled", { name: memberName(method) ?? file.source.getText(method.property) }, change);
}

/** Whether a function makes no sense where this expression stands. */
function needsAnswer(file: File, node: TSESTree.Node, takesNothing: boolean): boolean {
  const { checker } = file;
  const { parent } = node;
  switch (parent?.type) {
    case "BinaryExpression": {
      const other = file.typeOf(parent.left === node ? parent.right : parent.left);
      const plain = [checker.getNumberType(), checker.getStringType(), checker.getBooleanType()];
      return parent.operator !== "in" && isOnly(other, checker, ...plain);
    }
    case "LogicalExpression":
      return parent.left === node || isCondition(node);
    case "TemplateLiteral":
    case "ExpressionStatement":
      return true;
    case "ArrowFunctionExpression":
    case "ReturnStatement":
      return takesNothing;
    default:
      return isCondition(node);
  }
}

export function checkUncalled(file: File, node: TSESTree.MemberExpression): void {
  const { object } = node;
  if (isPrototype(object)) return;
  if (!possibleFamily(file.typeOf(object), file.checker).family || !ourFunctionName(node, file)) return;
  const takesNothing = signaturesOf(file.typeOf(node), file).some(
    ({ parameters }) => parameters.length === 0,
  );
  if (!needsAnswer(file, outermost(node), takesNothing)) return;
  const change = takesNothing ? { range: node.range, text: `${file.source.getText(node)}()` } : undefined;
  file.report(node, "unanswered", { name: memberName(node) ?? file.source.getText(node.property) }, change);
}
