import type { TSESTree } from "@typescript-eslint/utils";
import type { Type } from "typescript";
import { alternativesOf, familyOf, hasSymbolMember, possibleFamily, type Family } from "./our-types.js";
import { argumentText, isGlobal, isPrototype, memberName, methodCall, receiverText } from "./syntax.js";
import { typedRule, type Change, type TypedFile } from "./typed-rule.js";
import { checkLength, checkUncalled, UNCALLED_MESSAGES } from "./uncalled-methods.js";

const MESSAGES = {
  reads: "{{operation}} sees the properties of {{what}}, not what it holds. Use {{instead}}.",
  writes: "`Object.assign` sets properties on {{what}}, and adds nothing to what it holds. Use {{instead}}.",
  freezes: "`Object.freeze` does not stop changes to {{what}}. Use {{instead}}.",
  clones: "`structuredClone` turns {{what}} into a plain object with no methods. Use {{instead}}.",
  compares: "`{{operation}}` turns {{what}} into text, and compares the text. Use {{instead}}.",
  ...UNCALLED_MESSAGES,
};

type Id = keyof typeof MESSAGES;
type File = TypedFile<Id>;

const NOUNS: Record<Family, string> = {
  hash: "a hash",
  set: "a set",
  data: "a `Data` object",
  collection: "an Enumerable",
};

/** For each family on which an operation goes wrong, the method to call instead. */
type Remedies = Partial<Record<Family, string>>;

interface Trap {
  readonly messageId: Id;
  readonly remedies: Remedies;
  /** The families for which that method surely does what was meant. */
  readonly certainFor: readonly Family[];
}

function trap(messageId: Id, remedies: Remedies, ...certainFor: Family[]): Trap {
  return { messageId, remedies, certainFor };
}

// The members of a Data object are its properties, so reading those is right.
const reading = (hash: string): Trap =>
  trap("reads", { hash, set: "toArray", collection: "toArray" }, "hash");

const COPYING = reading("toObject");
const LOOPING = reading("keys");
const ASSIGNING = trap("writes", { hash: "mergeInPlace", set: "merge" });
const ASKING = trap("reads", { hash: "has", set: "has", collection: "includes" }, "hash", "set");
const CLONING = trap("clones", { hash: "deepDup", set: "dup", data: "with", collection: "toArray" }, "hash");

const OBJECT_FUNCTIONS = new Map([
  ["keys", reading("keys")],
  ["values", reading("values")],
  ["entries", reading("entries")],
  ["freeze", trap("freezes", { hash: "freeze", set: "freeze" }, "hash", "set")],
]);

const SUBSET_TESTS = new Map([
  ["<", "isProperSubsetOf"],
  ["<=", "isSubsetOf"],
  [">", "isProperSupersetOf"],
  [">=", "isSupersetOf"],
]);

/** An operation in the code. `rewrite` is given the operand with its remedy, as in `h.keys`. */
interface Use {
  readonly operation: string;
  readonly operand: TSESTree.Node;
  rewrite?(method: string): Change;
}

function check(
  file: File,
  { messageId, remedies, certainFor }: Trap,
  { operation, operand, rewrite }: Use,
): boolean {
  const { family, isCertain } = possibleFamily(file.typeOf(operand), file.checker);
  const remedy = family && remedies[family];
  if (!remedy || isPrototype(operand)) return false;
  // A class that extends Enumerable keeps what it holds in fields of its own, and may copy or list them.
  if (family === "collection" && operand.type === "ThisExpression") return false;
  const method = `${receiverText(operand, file.source)}.${remedy}`;
  const canRewrite = isCertain && certainFor.includes(family) && operand.type !== "SpreadElement";
  const change = canRewrite ? rewrite?.(method) : undefined;
  file.report(operand, messageId, { operation, what: NOUNS[family], instead: `\`${remedy}\`` }, change);
  return true;
}

function calledInPlaceOf({ range }: TSESTree.Node, args: string = ""): Use["rewrite"] {
  return (method) => ({ range, text: `${method}(${args})` });
}

function checkAssign(file: File, [target, ...sources]: TSESTree.Node[]): void {
  const operation = "`Object.assign`";
  // That is how a subclass may set fields of its own.
  if (target.type !== "ThisExpression" && check(file, ASSIGNING, { operation, operand: target })) return;
  for (const operand of sources)
    check(file, COPYING, { operation, operand, rewrite: calledInPlaceOf(operand) });
}

/** `Object.hasOwn(h, k)` and `h.hasOwnProperty(k)`. */
function checkHasOwn(file: File, call: TSESTree.CallExpression): void {
  const found = methodCall(call);
  if (!found) return;
  const { receiver, name, args } = found;
  const isStatic = name === "hasOwn" && isGlobal(receiver, "Object", file.source);
  if (!isStatic && name !== "hasOwnProperty") return;
  const [operand, key] = isStatic ? args : [receiver, ...args];
  // A subclass may ask about fields of its own.
  if (!key || operand.type === "ThisExpression") return;
  const rewrite = calledInPlaceOf(call, argumentText(key, file.source));
  check(file, ASKING, { operation: `\`${isStatic ? "Object." : ""}${name}\``, operand, rewrite });
}

function checkCall(file: File, call: TSESTree.CallExpression): void {
  const { callee, arguments: args } = call;
  if (args.length === 0) return;
  if (file.isStrict) checkHasOwn(file, call);
  const use = { operand: args[0], rewrite: args.length === 1 ? calledInPlaceOf(call) : undefined };
  if (isGlobal(callee, "structuredClone", file.source)) check(file, CLONING, { ...use, operation: "" });
  if (callee.type !== "MemberExpression" || !isGlobal(callee.object, "Object", file.source)) return;
  const name = memberName(callee) ?? "";
  const found = OBJECT_FUNCTIONS.get(name);
  if (found) check(file, found, { ...use, operation: `\`Object.${name}\`` });
  else if (name === "assign") checkAssign(file, args);
}

/** `"get" in x` and `Symbol.iterator in x` ask what kind of object `x` is. */
function asksForKind(file: File, { left, right }: TSESTree.BinaryExpression): boolean {
  if (left.type === "PrivateIdentifier") return true;
  if (left.type === "MemberExpression") return isGlobal(left.object, "Symbol", file.source);
  if (left.type !== "Literal") return false;
  const types = alternativesOf(file.typeOf(right), file.checker);
  return new Set(types.map((type) => Boolean(type.getProperty(String(left.value))))).size > 1;
}

function checkIn(file: File, node: TSESTree.BinaryExpression): void {
  if (asksForKind(file, node)) return;
  const rewrite = calledInPlaceOf(node, argumentText(node.left, file.source));
  check(file, ASKING, { operation: "`in`", operand: node.right, rewrite });
}

function checkForIn(file: File, { left, right }: TSESTree.ForInStatement): void {
  const keyword = file.source.getTokenAfter(left, ({ value }) => value === "in");
  const isBare = keyword && file.source.getTokenBefore(right) === keyword;
  const rewrite: Use["rewrite"] = isBare
    ? (method) => ({ range: [keyword.range[0], right.range[1]], text: `of ${method}()` })
    : undefined;
  check(file, LOOPING, { operation: "`for...in`", operand: right, rewrite });
}

/** A pattern that is a parameter, or part of another, has only its own type to tell what it takes apart. */
function checkRest(file: File, pattern: TSESTree.ObjectPattern): void {
  const { parent, properties } = pattern;
  if (properties.at(-1)?.type !== "RestElement") return;
  let value: TSESTree.Node | null = null;
  if (parent.type === "VariableDeclarator") value = parent.init;
  else if (parent.type === "AssignmentExpression") value = parent.right;
  // The other names may be meant as properties, as `size` is.
  const rewrite = value && properties.length === 1 ? calledInPlaceOf(value) : undefined;
  check(file, COPYING, { operation: "`{ ...rest }`", operand: value ?? pattern, rewrite });
}

/** A class may say for itself what `<` compares. */
function comparesAsText(type: Type): boolean {
  const converts =
    type.getProperties().some(({ name }) => name === "valueOf") || hasSymbolMember(type, "toPrimitive");
  return !converts && ["hash", "set", "data"].includes(familyOf(type) ?? "");
}

function checkComparison(file: File, node: TSESTree.BinaryExpression, subsetTest: string): void {
  const { checker, source } = file;
  const types = [node.left, node.right].map(file.typeOf);
  const culprit = types.flatMap((type) => alternativesOf(type, checker)).find(comparesAsText);
  const family = culprit && familyOf(culprit);
  if (!family) return;
  const instead =
    family === "data"
      ? `\`compare(a, b) ${node.operator} 0\`, with a \`compareTo\` method`
      : `\`${subsetTest}\``;
  const areAlike = types.every((type) =>
    alternativesOf(type, checker).every((one) => familyOf(one) === family),
  );
  const text = `${receiverText(node.left, source)}.${subsetTest}(${argumentText(node.right, source)})`;
  const change = areAlike && family !== "data" ? { range: node.range, text } : undefined;
  file.report(node, "compares", { operation: node.operator, what: NOUNS[family], instead }, change);
}

export const noObjectOperations = typedRule({
  description: "Disallow JavaScript's operations for plain objects on hashes, sets and their kin",
  messages: MESSAGES,
  hasStrictOption: true,
  listen: (file) => ({
    "ObjectExpression > SpreadElement"({ argument: operand }: TSESTree.SpreadElement) {
      check(file, COPYING, { operation: "`{ ...x }`", operand, rewrite: calledInPlaceOf(operand) });
    },
    ObjectPattern: (node) => checkRest(file, node),
    BinaryExpression(node) {
      const subsetTest = SUBSET_TESTS.get(node.operator);
      if (subsetTest) checkComparison(file, node, subsetTest);
      else if (node.operator === "in") checkIn(file, node);
    },
    CallExpression: (node) => checkCall(file, node),
    ForInStatement: (node) => checkForIn(file, node),
    MemberExpression(node) {
      checkLength(file, node);
      if (file.isStrict) checkUncalled(file, node);
    },
  }),
});
