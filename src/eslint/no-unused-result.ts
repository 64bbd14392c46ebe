import type { TSESTree } from "@typescript-eslint/utils";
import { blockOf, ourCallName } from "./our-calls.js";
import { isFunction, memberName, methodCall, outermost, usesOf } from "./syntax.js";
import { typedRule, type TypedFile } from "./typed-rule.js";

type File = TypedFile<"twin" | "copy" | "unfinished" | "unawaited">;

/** What only makes something new, besides each method that has a twin named `...InPlace`. */
const COPYING = new Set(
  `dup clone deepDup with invert union intersection difference symmetricDifference including excluding sort sortBy uniq
  select reject compact compactBlank flatten mergeBy deepMerge deepMergeOverride deepSlice flattenKeys unflattenKeys
  withIndifferentAccess`.split(/\s+/),
);

const LOOPS = /^(each|reverseEach$|cycle$)/;

/** Whether a call ignores what its block answers. An enumerator may use it, as in `h.map().each(block)`. */
function isLoop(node: TSESTree.Node, file: File): boolean {
  const call = methodCall(node);
  if (!call || !LOOPS.test(ourCallName(node, file))) return false;
  const isEnumerator = file.typeOf(call.receiver).getProperty("peek") !== undefined;
  return !isEnumerator || outermost(node).parent?.type === "ExpressionStatement";
}

function isThrownAway(node: TSESTree.Node, file: File): boolean {
  const { parent } = outermost(node);
  if (parent?.type !== "ArrowFunctionExpression") return parent?.type === "ExpressionStatement";
  return isLoop(parent.parent, file) || methodCall(parent.parent)?.name === "forEach";
}

function checkCopy(node: TSESTree.CallExpression, name: string, file: File): void {
  // `map` often stands for `each`, and does no harm there.
  if (name === "map" || !isThrownAway(node, file)) return;
  const receiver = methodCall(node)?.receiver;
  const type = receiver && file.checker.getApparentType(file.typeOf(receiver).getNonNullableType());
  if (type?.getProperty(`${name}InPlace`)) file.report(node, "twin", { name });
  else if (COPYING.has(name)) file.report(node, "copy", { name });
}

/** The function that gives this expression as its answer. */
function answering(node: TSESTree.Node): TSESTree.Node | undefined {
  let { parent } = node;
  if (parent?.type !== "ReturnStatement")
    return parent?.type === "ArrowFunctionExpression" ? parent : undefined;
  while (parent && !isFunction(parent) && parent.type !== "FunctionDeclaration") parent = parent.parent;
  return parent;
}

/** The other expressions that have this one's value: the uses of its variable, or the calls of its function. */
function laterUses(node: TSESTree.Node, { source }: File): TSESTree.Node[] {
  const giver = answering(node);
  const holder = giver?.type === "FunctionDeclaration" ? giver : (giver ?? node).parent;
  const isNamed = holder?.type === "FunctionDeclaration" || holder?.type === "VariableDeclarator";
  const uses = isNamed && holder.id?.type === "Identifier" ? usesOf(holder.id, source) : [];
  return giver ? uses.map((use) => use.parent) : uses;
}

function goesOn(node: TSESTree.Node, file: File): boolean {
  const { parent } = node;
  if (parent?.type === "MemberExpression") return ["in", "else", "end"].includes(memberName(parent) ?? "");
  if (parent?.type === "ConditionalExpression") return goesOn(parent, file);
  return file.expectedTypeOf(node as TSESTree.Expression)?.getProperty("else") !== undefined;
}

function checkCase(call: TSESTree.CallExpression, file: File): void {
  const node = outermost(call);
  if (![node, ...laterUses(node, file)].some((use) => goesOn(use, file))) file.report(call, "unfinished");
}

export const noUnusedResult = typedRule({
  description: "Disallow throwing away a copy, the answer of a `caseOf`, or the promises of a loop's block",
  messages: {
    twin: "`{{name}}` changes nothing, and its answer is thrown away. Keep the answer, or use `{{name}}InPlace`.",
    copy: "`{{name}}` changes nothing, and its answer is thrown away. Keep the answer, as in `x = ...`.",
    unfinished:
      "This `caseOf` gives no answer, and throws no error if nothing fits. Finish it with `.end()` or `.else(block)`.",
    unawaited:
      "`{{name}}` does not wait for an `async` block, nor see its errors. Use `await` in a `for...of` loop.",
  },
  listen: (file) => ({
    CallExpression(node) {
      const name = ourCallName(node, file);
      const block = blockOf(node);
      if (name === "in") checkCase(node, file);
      else if (block?.async && isLoop(node, file)) file.report(block, "unawaited", { name });
      else if (name) checkCopy(node, name, file);
    },
  }),
});
