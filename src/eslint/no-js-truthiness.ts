import type { TSESTree } from "@typescript-eslint/utils";
import type { Type, TypeChecker } from "typescript";
import { alternativesOf, possibleFamily } from "./our-types.js";
import { definitionOf, memberName } from "./syntax.js";
import { typedRule, type Change, type TypedFile } from "./typed-rule.js";

type File = TypedFile<"falsy">;

const READERS = ["get", "[]", "fetch", "dig", "delete"];

/** The method of a hash that gave this value, directly or through a `const`. */
function readerOf(node: TSESTree.Node, file: File): string | undefined {
  if (node.type !== "Identifier") return readerCalledBy(node, file);
  const definition = definitionOf(node, file.source);
  if (definition?.type !== "Variable" || definition.parent.kind !== "const") return undefined;
  const { id, init } = definition.node;
  return id.type === "Identifier" && init ? readerCalledBy(init, file) : undefined;
}

function readerCalledBy(node: TSESTree.Node, file: File): string | undefined {
  if (
    node.type === "ChainExpression" ||
    node.type === "TSNonNullExpression" ||
    node.type === "TSAsExpression"
  )
    return readerCalledBy(node.expression, file);
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return undefined;
  const name = memberName(node.callee) ?? "";
  const isReader =
    READERS.includes(name) && possibleFamily(file.typeOf(node.callee.object), file.checker).family === "hash";
  return isReader ? name : undefined;
}

/** A branded string may be empty too, and a type parameter with no constraint may be anything. */
function mayBe(value: Type, type: Type, checker: TypeChecker): boolean {
  const primitive = checker.getBaseTypeOfLiteralType(value);
  return alternativesOf(type, checker).some(
    (one) =>
      checker.isTypeAssignableTo(value, one) ||
      (one.isIntersection() && one.types.includes(primitive)) ||
      one.isTypeParameter(),
  );
}

/** What the type allows that is true in Ruby and false in JavaScript. */
function disputedValues(type: Type, checker: TypeChecker): string[] {
  const may = (value: Type): boolean => mayBe(value, type, checker);
  const zero = may(checker.getNumberLiteralType(0)) || may(checker.getBigIntType());
  return [...(zero ? ["`0`"] : []), ...(may(checker.getStringLiteralType("")) ? ['`""`'] : [])];
}

/** A test for nil is Ruby's test if the value may be nil, and cannot be `false`. */
function onlyNilIsFalsy(type: Type, checker: TypeChecker): boolean {
  const may = (value: Type): boolean => mayBe(value, type, checker);
  return (may(checker.getUndefinedType()) || may(checker.getNullType())) && !may(checker.getFalseType());
}

/** Whether nothing but the truth of an expression is used. */
function isCondition(node: TSESTree.Node): boolean {
  const { parent } = node;
  if (parent?.type === "LogicalExpression") return parent.operator !== "??" && isCondition(parent);
  if (parent?.type === "UnaryExpression") return parent.operator === "!";
  return parent !== undefined && parent.type !== "SwitchCase" && "test" in parent && parent.test === node;
}

function nilTest(node: TSESTree.Node, { source }: File): Change | undefined {
  const { parent } = node;
  const text = source.getText(node);
  if (parent?.type === "UnaryExpression") {
    const bindsTighter = /^(Unary|Binary|Await|TSAs)Expression$/.test(parent.parent.type);
    return { range: parent.range, text: bindsTighter ? `(${text} == null)` : `${text} == null` };
  }
  if (isCondition(node)) return { range: node.range, text: `${text} != null` };
  if (parent?.type !== "LogicalExpression" || parent.operator !== "||" || parent.left !== node)
    return undefined;
  // `??` may not stand beside `||` or `&&` without parentheses.
  if ([parent.parent, parent.right].some(({ type }) => type === "LogicalExpression")) return undefined;
  const operator = source.getTokenAfter(node, ({ value }) => value === "||");
  return operator ? { range: operator.range, text: "??" } : undefined;
}

/** The right side of `x || y`, unless the truth of the result is judged in its turn. */
function fallbackOf(node: TSESTree.LogicalExpression): TSESTree.Node | undefined {
  const { operator, parent, right } = node;
  const isJudged =
    isCondition(node) ||
    (parent.type === "LogicalExpression" && parent.operator !== "??" && parent.left === node);
  return operator === "||" && !isJudged ? right : undefined;
}

/** `count || 0` and `name || ""` give back the very value that JavaScript takes for false. */
function restoresValue(fallback: TSESTree.Node | undefined, type: Type, checker: TypeChecker): boolean {
  if (fallback?.type !== "Literal" || (fallback.value !== 0 && fallback.value !== "")) return false;
  const primitive = fallback.value === 0 ? checker.getNumberType() : checker.getStringType();
  const allowed = [primitive, checker.getUndefinedType(), checker.getNullType()];
  return alternativesOf(type, checker).every(
    (one) => one !== checker.getAnyType() && allowed.some((kind) => checker.isTypeAssignableTo(one, kind)),
  );
}

/** Checks an expression whose truth JavaScript judges. */
function check(node: TSESTree.Node | null, file: File, fallback?: TSESTree.Node): void {
  if (!node) return;
  if (node.type === "LogicalExpression") {
    // The left side of `||` and `&&` is checked wherever it stands.
    if (node.operator === "??") check(node.left, file, fallback);
    return check(node.right, file, fallback);
  }
  const method = readerOf(node, file);
  if (!method) return;
  const type = file.typeOf(node);
  const values = disputedValues(type, file.checker);
  if (values.length === 0 || restoresValue(fallback, type, file.checker)) return;
  const change = onlyNilIsFalsy(type, file.checker) ? nilTest(node, file) : undefined;
  file.report(node, "falsy", { method, values: values.join(" or ") }, change);
}

export const noJsTruthiness = typedRule({
  description: 'Disallow JavaScript\'s truthiness on a value from a hash that may be 0 or ""',
  messages: {
    falsy:
      "`{{method}}` may give {{values}}, which is true in Ruby and false here. Use `isTruthy(x)`, or `x != null` and " +
      "`x ?? y` if it cannot be `false`. If JavaScript's test is meant, compare the value.",
  },
  listen: (file) => ({
    "IfStatement, ConditionalExpression, WhileStatement, DoWhileStatement, ForStatement"(node: {
      test: TSESTree.Node | null;
    }) {
      check(node.test, file);
    },
    UnaryExpression: ({ operator, argument }) => check(operator === "!" ? argument : null, file),
    LogicalExpression: (node) => check(node.operator === "??" ? null : node.left, file, fallbackOf(node)),
  }),
});
