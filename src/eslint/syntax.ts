import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

type Source = Readonly<TSESLint.SourceCode>;

export type FunctionNode = TSESTree.FunctionExpression | TSESTree.ArrowFunctionExpression;

/** Expressions that a dot can follow. */
const TIGHT = ["Identifier", "ThisExpression", "MemberExpression", "CallExpression"];

/** The text of an expression, in parentheses where a dot could not follow it. */
export function receiverText(node: TSESTree.Node, source: Source): string {
  const text = source.getText(node);
  const isTight = TIGHT.includes(node.type) || (node.type === "NewExpression" && text.endsWith(")"));
  return isTight ? text : `(${text})`;
}

/** The text of an expression, in parentheses where its comma would make two arguments of it. */
export function argumentText(node: TSESTree.Node, source: Source): string {
  return node.type === "SequenceExpression" ? `(${source.getText(node)})` : source.getText(node);
}

export function isFunction(node: TSESTree.Node): node is FunctionNode {
  return node.type === "ArrowFunctionExpression" || node.type === "FunctionExpression";
}

function isWrapper(
  node: TSESTree.Node,
): node is TSESTree.ChainExpression | TSESTree.TSNonNullExpression | TSESTree.TSAsExpression {
  return (
    node.type === "ChainExpression" || node.type === "TSNonNullExpression" || node.type === "TSAsExpression"
  );
}

/** An expression without what only speaks of its type, such as `!` and `as`. */
export function unwrapped(node: TSESTree.Node): TSESTree.Node {
  return isWrapper(node) ? unwrapped(node.expression) : node;
}

/** An expression with all that `unwrapped` takes off. */
export function outermost(node: TSESTree.Node): TSESTree.Node {
  return node.parent && isWrapper(node.parent) ? outermost(node.parent) : node;
}

/** Whether nothing but the truth of an expression is used. */
export function isCondition(node: TSESTree.Node): boolean {
  const { parent } = node;
  if (parent?.type === "LogicalExpression") return parent.operator !== "??" && isCondition(parent);
  if (parent?.type === "UnaryExpression") return parent.operator === "!";
  return parent !== undefined && parent.type !== "SwitchCase" && "test" in parent && parent.test === node;
}

/** The name in `a.name` or `a["name"]`. */
export function memberName({ computed, property }: TSESTree.MemberExpression): string | undefined {
  if (!computed) return property.type === "Identifier" ? property.name : undefined;
  return property.type === "Literal" ? String(property.value) : undefined;
}

/** A class's `prototype` has the type of an instance, but is rightly used as a plain object. */
export function isPrototype(node: TSESTree.Node): boolean {
  return node.type === "MemberExpression" && memberName(node) === "prototype";
}

interface MethodCall {
  readonly receiver: TSESTree.Node;
  readonly name: string;
  readonly args: TSESTree.Node[];
}

export function methodCall(node: TSESTree.Node): MethodCall | undefined {
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return undefined;
  return { receiver: node.callee.object, name: memberName(node.callee) ?? "", args: node.arguments };
}

function variableOf(node: TSESTree.Identifier, source: Source): TSESLint.Scope.Variable | undefined {
  let scope: TSESLint.Scope.Scope | null = source.getScope(node);
  while (scope && !scope.set.has(node.name)) scope = scope.upper;
  return scope?.set.get(node.name);
}

/** Where the file declares a name. A global has no such place. */
export function definitionOf(
  node: TSESTree.Identifier,
  source: Source,
): TSESLint.Scope.Definition | undefined {
  return variableOf(node, source)?.defs[0];
}

/** The places that read a name. */
export function usesOf(node: TSESTree.Identifier, source: Source): TSESTree.Identifier[] {
  const references = variableOf(node, source)?.references ?? [];
  return references.flatMap((use) =>
    use.isRead() && use.identifier.type === "Identifier" ? [use.identifier] : [],
  );
}

/**
 * Where a name is declared, if it is never reassigned. Its whole declaration must come before this use, so that to
 * follow names back always ends.
 */
export function constantOf(node: TSESTree.Node, source: Source): TSESTree.Identifier | undefined {
  const variable = node.type === "Identifier" ? variableOf(node, source) : undefined;
  const [definition, another] = variable?.defs ?? [];
  if (!variable || !definition || another || definition.name.type !== "Identifier") return undefined;
  if (variable.references.some((use) => use.isWrite() && use.identifier !== definition.name))
    return undefined;
  const loop = definition.node.parent?.parent;
  const isLooping =
    definition.type === "Variable" && loop?.type === "ForOfStatement" && loop.left === definition.parent;
  const end = isLooping ? loop.right : definition.type === "Variable" ? definition.node : definition.name;
  return end.range[1] <= node.range[0] ? definition.name : undefined;
}

export function isGlobal(node: TSESTree.Node, name: string, source: Source): boolean {
  return node.type === "Identifier" && node.name === name && !definitionOf(node, source);
}
