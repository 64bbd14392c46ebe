import type { TSESTree } from "@typescript-eslint/utils";
import type { Type, TypeChecker } from "typescript";
import { isOurArray, NATIVE_TESTS, originOf } from "./origins.js";
import { blockOf } from "./our-calls.js";
import { alternativesOf, elementOf, possibleFamily } from "./our-types.js";
import { definitionOf, isCondition, isGlobal, methodCall, unwrapped } from "./syntax.js";
import { typedRule, type Change, type TypedFile } from "./typed-rule.js";

type File = TypedFile<"falsy" | "dropped">;

/** What the rule follows without `strict`. That must not grow. */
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
  const call = methodCall(unwrapped(node));
  if (!call || !READERS.includes(call.name)) return undefined;
  return possibleFamily(file.typeOf(call.receiver), file.checker).family === "hash"
    ? `\`${call.name}\``
    : undefined;
}

/** In `x && typeof x === "object"` and its negation, `0` and `""` fail either way. */
function guardsObject(node: TSESTree.Node, { source }: File): boolean {
  const test = node.parent?.type === "UnaryExpression" ? node.parent : node;
  if (test.parent?.type !== "LogicalExpression" || test.parent.left !== test) return false;
  const { right } = test.parent;
  if (right.type !== "BinaryExpression" || right.right.type !== "Literal") return false;
  return right.right.value === "object" && source.getText(right.left) === `typeof ${source.getText(node)}`;
}

function strictOriginOf(node: TSESTree.Node, file: File): string | undefined {
  if (!file.isStrict || file.typeOf(node) === file.checker.getAnyType()) return undefined;
  return guardsObject(node, file) ? undefined : originOf(node, file);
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
  const origin = readerOf(node, file) ?? strictOriginOf(node, file);
  if (!origin) return;
  const type = file.typeOf(node);
  const values = disputedValues(type, file.checker);
  if (values.length === 0 || restoresValue(fallback, type, file.checker)) return;
  const change = onlyNilIsFalsy(type, file.checker) ? nilTest(node, file) : undefined;
  file.report(node, "falsy", { origin, values: values.join(" or ") }, change);
}

/** A native `filter` or `find` judges its callback's answer as JavaScript does. */
function checkNativeTest(node: TSESTree.CallExpression, file: File): void {
  const { checker, source } = file;
  const call = methodCall(node);
  if (!call || !NATIVE_TESTS.includes(call.name) || !isOurArray(call.receiver, file)) return;
  const body = blockOf(node)?.body;
  if (body) return check(body, file);
  if (call.name !== "filter" || !call.args[0] || !isGlobal(call.args[0], "Boolean", source)) return;
  // Where nothing may be nil, it can only be meant to drop `0` or `""`.
  const element = elementOf(file.typeOf(call.receiver));
  const values = element && onlyNilIsFalsy(element, checker) ? disputedValues(element, checker) : [];
  if (values.length > 0) file.report(call.args[0], "dropped", { values: values.join(" or ") });
}

export const noJsTruthiness = typedRule({
  description: 'Disallow JavaScript\'s truthiness on a value from the library that may be 0 or ""',
  messages: {
    falsy:
      "{{origin}} may give {{values}}, which is true in Ruby and false here. Use `isTruthy(x)`, or `x != null` and " +
      "`x ?? y` if it cannot be `false`. If JavaScript's test is meant, compare the value.",
    dropped:
      "`filter(Boolean)` drops {{values}} too, which is true in Ruby. Use `filter(isTruthy)`, or " +
      "`enumerable(list).compact()` to drop only nil.",
  },
  hasStrictOption: true,
  listen: (file) => ({
    "IfStatement, ConditionalExpression, WhileStatement, DoWhileStatement, ForStatement"(node: {
      test: TSESTree.Node | null;
    }) {
      check(node.test, file);
    },
    CallExpression: (node) => (file.isStrict ? checkNativeTest(node, file) : undefined),
    UnaryExpression: ({ operator, argument }) => check(operator === "!" ? argument : null, file),
    LogicalExpression: (node) => check(node.operator === "??" ? null : node.left, file, fallbackOf(node)),
  }),
});
