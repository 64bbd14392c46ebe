// Follows a value back to the library: through names that are never reassigned, loops, blocks and native array methods.
import type { TSESTree } from "@typescript-eslint/utils";
import { ourCallName } from "./our-calls.js";
import { isList, possibleFamily } from "./our-types.js";
import { constantOf, isFunction, isGlobal, methodCall, unwrapped } from "./syntax.js";
import type { AnyFile } from "./typed-rule.js";

/** What gives a key, a value or a position. Nobody tests a count or a sum in Ruby, so there JavaScript's test is meant. */
const READERS = new Set(
  `get fetch dig digAs delete getOrStore default key index first last find findIndex min max minBy maxBy minimum
  maximum pick sole next peek`.split(/\s+/),
);

/** The parameters of our blocks that hold an index or the caller's own memo, by their position. */
const NOT_ELEMENTS = new Map([
  ["eachWithIndex", 1],
  ["withIndex", 1],
  ["eachWithObject", 1],
  ["withObject", 1],
  ["inject", 0],
]);

/** The native methods whose answer has elements of their receiver. */
const KEEPING = ["slice", "filter", "concat", "reverse", "toReversed", "sort", "toSorted"];

/** The native methods that judge their callback's answer. */
export const NATIVE_TESTS = ["filter", "find", "findIndex", "findLast", "findLastIndex", "some", "every"];

/** The native methods that call back with an element and its index. */
export const NATIVE_LOOPS = [...NATIVE_TESTS, "map", "flatMap", "forEach"];

/** Whether this is a native array that a method of ours made or handed out. */
export function isOurArray(expression: TSESTree.Node, file: AnyFile): boolean {
  const node = unwrapped(expression);
  if (!isList(file.typeOf(node), file.checker)) return false;
  if (node.type === "ArrayExpression") {
    const [only, ...others] = node.elements;
    return only?.type === "SpreadElement" && others.length === 0 && holdsOurValues(only.argument, file);
  }
  const call = methodCall(node);
  if (call && ourCallName(node, file)) return true;
  if (call && KEEPING.includes(call.name)) return isOurArray(call.receiver, file);
  if (call?.name === "from" && isGlobal(call.receiver, "Array", file.source))
    return call.args.length === 1 && holdsOurValues(call.args[0], file);
  const value = valueOf(node, file);
  return value ? isOurArray(value, file) : originOf(node, file) !== undefined;
}

function holdsOurValues(node: TSESTree.Node, file: AnyFile): boolean {
  return possibleFamily(file.typeOf(node), file.checker).family !== undefined || isOurArray(node, file);
}

/** The expression that a name stands for. */
export function valueOf(node: TSESTree.Node, { source }: AnyFile): TSESTree.Expression | undefined {
  const declarator = constantOf(node, source)?.parent;
  return declarator?.type === "VariableDeclarator" ? (declarator.init ?? undefined) : undefined;
}

/** For a key or a value that came from us, the words for where it came from. */
export function originOf(expression: TSESTree.Node, file: AnyFile): string | undefined {
  const node = unwrapped(expression);
  const name = ourCallName(node, file);
  if (name) return READERS.has(name) ? `\`${name}\`` : undefined;
  const call = methodCall(node);
  const list =
    call?.name === "at" ? call.receiver : node.type === "MemberExpression" && node.computed && node.object;
  if (list) return isOurArray(list, file) ? "This list" : undefined;
  const value = valueOf(node, file);
  if (value) return originOf(value, file);
  const declared = constantOf(node, file.source);
  return declared && originOfBinding(declared, file);
}

/** A field of a user's own object is the user's, unless one of our patterns found it. */
function originOfBinding(name: TSESTree.Identifier, file: AnyFile): string | undefined {
  let binding: TSESTree.Node = name;
  let isField = false;
  while (["ArrayPattern", "ObjectPattern", "Property"].includes(binding.parent.type)) {
    binding = binding.parent as TSESTree.DestructuringPattern;
    isField ||= binding.type === "ObjectPattern";
  }
  const { parent } = binding;
  const isSecond = binding.type === "ArrayPattern" && binding.elements[1] === name;
  if (isFunction(parent)) {
    const list = methodCall(parent.parent)?.receiver;
    if (isSecond && list && isOurArray(list, file) && addsIndex(list, file)) return undefined;
    const position = parent.params.findIndex((parameter) => parameter === binding);
    return originOfParameter(parent.parent, position, isField, file);
  }
  if (parent.type !== "VariableDeclarator") return undefined;
  if (parent.init && ourCallName(parent.init, file) === "destructure") return "`destructure`";
  if (isField) return undefined;
  if (parent.init) return isOurArray(parent.init, file) ? "This list" : undefined;
  const loop = parent.parent.parent;
  if (loop.type !== "ForOfStatement" || !holdsOurValues(loop.right, file)) return undefined;
  return isSecond && addsIndex(loop.right, file) ? undefined : "This loop";
}

function addsIndex(elements: TSESTree.Node, file: AnyFile): boolean {
  const name = ourCallName(elements, file);
  const receiver = methodCall(elements)?.receiver;
  if (name === "toArray" && receiver) return addsIndex(receiver, file);
  return name === "eachWithIndex" || name === "withIndex";
}

function originOfParameter(
  call: TSESTree.Node,
  position: number,
  isField: boolean,
  file: AnyFile,
): string | undefined {
  const name = ourCallName(call, file);
  if (isField && name !== "in") return undefined;
  const method = methodCall(call);
  if (method && position === 1 && addsIndex(method.receiver, file)) return undefined;
  if (name) return NOT_ELEMENTS.get(name) === position ? undefined : `\`${name}\``;
  const getsElement = method && position === 0 && NATIVE_LOOPS.includes(method.name);
  return getsElement && isOurArray(method.receiver, file) ? "This list" : undefined;
}
