import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

type Source = Readonly<TSESLint.SourceCode>;

/** Expressions that a dot can follow. */
const TIGHT = ["Identifier", "ThisExpression", "MemberExpression", "CallExpression"];

/** The text of an expression, in parentheses where a dot could not follow it. */
export function receiverText(node: TSESTree.Node, source: Source): string {
  const text = source.getText(node);
  const isTight = TIGHT.includes(node.type) || (node.type === "NewExpression" && text.endsWith(")"));
  return isTight ? text : `(${text})`;
}

/** The name in `a.name` or `a["name"]`. */
export function memberName({ computed, property }: TSESTree.MemberExpression): string | undefined {
  if (!computed) return property.type === "Identifier" ? property.name : undefined;
  return property.type === "Literal" ? String(property.value) : undefined;
}

/** Where the file declares a name. A global has no such place. */
export function definitionOf(
  node: TSESTree.Identifier,
  source: Source,
): TSESLint.Scope.Definition | undefined {
  let scope: TSESLint.Scope.Scope | null = source.getScope(node);
  while (scope && !scope.set.has(node.name)) scope = scope.upper;
  return scope?.set.get(node.name)?.defs[0];
}

export function isGlobal(node: TSESTree.Node, name: string, source: Source): boolean {
  return node.type === "Identifier" && node.name === name && !definitionOf(node, source);
}
