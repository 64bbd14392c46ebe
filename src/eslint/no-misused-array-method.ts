import type { TSESTree } from "@typescript-eslint/utils";
import type { Type, TypeChecker, TypeReference } from "typescript";
import { isOurArray, NATIVE_LOOPS } from "./origins.js";
import { blockOf } from "./our-calls.js";
import { alternativesOf, elementOf, isOnly, isUnknown } from "./our-types.js";
import { memberName, methodCall, usesOf } from "./syntax.js";
import { typedRule, type TypedFile } from "./typed-rule.js";

type File = TypedFile<"sort" | "pair">;

// The types allow both readings of `(a, b) =>`. These few names leave no doubt what the second is taken for.
const INDEX_NAMES = ["i", "idx", "index"];
const VALUE_NAMES = ["v", "val", "value"];

function checkSort(node: TSESTree.CallExpression, name: string, element: Type, file: File): void {
  const { checker, source } = file;
  const mayBeText = (one: Type): boolean =>
    isUnknown(one, checker) || isOnly(one, checker, checker.getStringType());
  if (node.arguments.length > 0 || alternativesOf(element, checker).some(mayBeText)) return;
  const change = isOnly(element, checker, checker.getNumberType())
    ? { range: source.getLastToken(node)!.range, text: "(a, b) => a - b)" }
    : undefined;
  file.report(node, "sort", { name }, change);
}

function isPair(type: Type, checker: TypeChecker): boolean {
  return checker.isTupleType(type) && checker.getTypeArguments(type as TypeReference).length === 2;
}

/** Whether a pair is turned into text, or asked for its length, which is always 2. */
function treatsAsKey({ parent }: TSESTree.Identifier): boolean {
  if (parent.type === "MemberExpression") return memberName(parent) === "length";
  if (parent.type === "BinaryExpression") return parent.operator === "+";
  return parent.type === "TemplateLiteral" && parent.parent.type !== "TaggedTemplateExpression";
}

function checkCallback(node: TSESTree.CallExpression, name: string, file: File): void {
  const [first, second, third] = blockOf(node)?.params ?? [];
  if (first?.type !== "Identifier" || second?.type !== "Identifier" || third || first.typeAnnotation) return;
  if (INDEX_NAMES.includes(second.name)) return;
  if (!VALUE_NAMES.includes(second.name) && !usesOf(first, file.source).some(treatsAsKey)) return;
  const text = `[${first.name}, ${second.name}]`;
  const data = { name, first: first.name, second: second.name };
  file.report(first, "pair", data, { range: [first.range[0], second.range[1]], text });
}

export const noMisusedArrayMethod = typedRule({
  description: "Disallow using a native method of an array that the library returned as if it were Ruby's",
  messages: {
    sort:
      "This is a native array, whose `{{name}}` orders by text, so 10 comes before 9. Use `enumerable(list).sort()`, " +
      "or give it a comparison.",
    pair:
      "This is a native array, whose `{{name}}` gives `{{first}}` the whole pair and `{{second}}` its index. Write " +
      "`([{{first}}, {{second}}]) =>`. If you do mean the index, call it `index`.",
  },
  listen: (file) => ({
    CallExpression(node) {
      const call = methodCall(node);
      const sorts = call?.name === "sort" || call?.name === "toSorted";
      if (!call || !(sorts || NATIVE_LOOPS.includes(call.name)) || !isOurArray(call.receiver, file)) return;
      const element = elementOf(file.typeOf(call.receiver));
      if (!element) return;
      if (sorts) checkSort(node, call.name, element, file);
      else if (isPair(element, file.checker)) checkCallback(node, call.name, file);
    },
  }),
});
