import type { TSESTree } from "@typescript-eslint/utils";
import type { Type } from "typescript";
import { valueOf } from "./origins.js";
import { isOurDeclaration, ourCallName, signaturesOf } from "./our-calls.js";
import { elementOf, familyOf, hasSymbolMember, isOnly, isUnknown } from "./our-types.js";
import { methodCall, unwrapped } from "./syntax.js";
import { typedRule, type TypedFile } from "./typed-rule.js";

type File = TypedFile<"numbers" | "symbols">;

/** The methods that match their first argument's keys with the receiver's. Only `merge` takes several such arguments. */
const MATCHING = new Set(
  `merge mergeInPlace reverseMerge reverseMergeInPlace deepMerge deepMergeInPlace deepMergeOverride replace transformKeys
  transformKeysInPlace equals eql isSubsetOf isProperSubsetOf isSupersetOf isProperSupersetOf deepDiff`.split(
    /\s+/,
  ),
);

/** A symbol record converts names, and a subclass may. */
function convertsKeys(hash: Type): boolean {
  const hooks = hash.getProperty("convertKey")?.declarations ?? [];
  return hash.getProperty("~shape") !== undefined || !hooks.every(isOurDeclaration);
}

function kindOfKeys(hash: Type, file: File): "numbers" | "symbols" | undefined {
  const { checker } = file;
  const keys = familyOf(hash) === "hash" && !convertsKeys(hash) && hash.getProperty("keys");
  const [signature] = keys ? signaturesOf(checker.getTypeOfSymbol(keys), file) : [];
  const key = signature && elementOf(signature.getReturnType());
  if (!key) return undefined;
  if (isOnly(key, checker, checker.getESSymbolType())) return "symbols";
  return isOnly(key, checker, checker.getNumberType(), checker.getBigIntType()) ? "numbers" : undefined;
}

/** Even a `Record<number, V>` has strings as keys. */
function isDictionary(type: Type): boolean {
  return (
    Boolean(type.getNumberIndexType() ?? type.getStringIndexType()) && !hasSymbolMember(type, "iterator")
  );
}

function hasStringKey(expression: TSESTree.Node, file: File): boolean {
  const { checker } = file;
  const node = unwrapped(valueOf(expression, file) ?? expression);
  if (node.type !== "ObjectExpression") return isDictionary(file.typeOf(node));
  return node.properties.some((property) => {
    if (property.type !== "Property" || property.method) return false;
    if (!property.computed) return true;
    const key = file.typeOf(property.key);
    return !isUnknown(key, checker) && !isOnly(key, checker, checker.getESSymbolType());
  });
}

function check(hash: TSESTree.Node, args: TSESTree.Node[], file: File): void {
  const literal = args.find((argument) => hasStringKey(argument, file));
  const kind =
    literal && kindOfKeys(file.checker.getApparentType(file.typeOf(hash).getNonNullableType()), file);
  if (kind) file.report(literal, kind);
}

export const noMismatchedKeys = typedRule({
  description: "Disallow giving an object literal to a hash whose keys are numbers or symbols",
  messages: {
    numbers:
      'This hash has numbers as keys, but a plain object has strings, and `"7"` is not `7`. Use ' +
      "`RubyHash.of(key, value)`.",
    symbols:
      'This hash has symbols as keys, but this plain object has strings, and `"a"` is not `:a`. Use ' +
      "`symbolRecord({ ... })`.",
  },
  listen: (file) => ({
    NewExpression(node) {
      // A subclass's constructor may take options.
      const isOurs = isOurDeclaration(file.typeOf(node.callee).getSymbol()?.valueDeclaration);
      if (isOurs) check(node, node.arguments, file);
    },
    CallExpression(node) {
      const call = methodCall(node);
      const name = ourCallName(node, file);
      if (!call || !MATCHING.has(name)) return;
      check(call.receiver, name.startsWith("merge") ? call.args : call.args.slice(0, 1), file);
    },
  }),
});
