import type { TSESTree } from "@typescript-eslint/utils";
import type { Signature, Type, TypeChecker, TypeReference } from "typescript";
import { blockOf } from "./our-calls.js";
import { alternativesOf, hasSymbolMember, possibleFamily } from "./our-types.js";
import type { FunctionNode } from "./syntax.js";
import { typedRule, type Change, type TypedFile } from "./typed-rule.js";

/** The types of the arguments, also where they are declared as `...args: [K, V]`. */
function argumentTypes(signature: Signature, checker: TypeChecker): readonly Type[] {
  const types = signature.parameters.map((parameter) => checker.getTypeOfSymbol(parameter));
  const declared = signature.getDeclaration()?.parameters.at(-1);
  if (!declared?.dotDotDotToken) return types;
  const rest = types[types.length - 1];
  const spread = checker.isTupleType(rest) ? checker.getTypeArguments(rest as TypeReference) : [];
  return [...types.slice(0, -1), ...spread];
}

/** A string is iterable too, but nobody means to take it apart. */
function mayBeList(type: Type, checker: TypeChecker): boolean {
  if (["any", "unknown"].includes(checker.typeToString(type))) return true;
  return alternativesOf(type, checker).some(
    (one) => hasSymbolMember(one, "iterator") && !checker.isTypeAssignableTo(one, checker.getStringType()),
  );
}

function getsSeveralArgumentsAndNoList(
  block: FunctionNode,
  { checker, expectedTypeOf }: TypedFile<string>,
): boolean {
  const expected = expectedTypeOf(block);
  const signatures = expected
    ? alternativesOf(expected, checker).flatMap((one) => one.getCallSignatures())
    : [];
  const lists = signatures.map((signature) => argumentTypes(signature, checker));
  return lists.length > 0 && lists.every((types) => types.length > 1 && !mayBeList(types[0], checker));
}

/** Beside a second parameter, `[initial]` and `[initial, ...rest]` take a string apart on purpose. */
function looksLikePair({ elements }: TSESTree.ArrayPattern, block: FunctionNode): boolean {
  return block.params.length === 1 || (elements.length === 2 && elements[1]?.type !== "RestElement");
}

function asParameters(pattern: TSESTree.ArrayPattern, { source }: TypedFile<string>): Change {
  const names = pattern.elements.map((element, i) => (element ? source.getText(element) : "_".repeat(i + 1)));
  return { range: pattern.range, text: names.join(", ") };
}

export const noDestructuredPair = typedRule({
  description: "Disallow taking a pair apart where the block gets two arguments",
  messages: {
    pair:
      "This block gets separate arguments, not a pair, so the brackets take apart only the first, such as the key. " +
      "Write `(a, b) =>` instead of `([a, b]) =>`.",
  },
  listen: (file) => ({
    CallExpression(call) {
      const { callee } = call;
      const block = blockOf(call);
      if (!block) return;
      const [pattern] = block.params;
      if (pattern?.type !== "ArrayPattern" || !looksLikePair(pattern, block)) return;
      if (callee.type !== "MemberExpression") return;
      if (!possibleFamily(file.typeOf(callee.object), file.checker).family) return;
      if (!getsSeveralArgumentsAndNoList(block, file)) return;
      file.report(pattern, "pair", {}, block.params.length === 1 ? asParameters(pattern, file) : undefined);
    },
  }),
});
