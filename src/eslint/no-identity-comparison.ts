import type { TSESTree } from "@typescript-eslint/utils";
import type { Type, TypeReference } from "typescript";
import { isOurArray } from "./origins.js";
import { alternativesOf, familyOf, isList, possibleFamily } from "./our-types.js";
import { argumentText, isGlobal, methodCall, receiverText } from "./syntax.js";
import { typedRule, type TypedFile } from "./typed-rule.js";

type File = TypedFile<"operator" | "switch" | "search" | "keys">;

const SEARCHES = new Map([
  ["includes", "`enumerable(list).includes(x)`"],
  ["indexOf", "`enumerable(list).findIndex(x)`, which gives nil where this gives -1"],
  ["lastIndexOf", "`list.findLastIndex((item) => equals(item, x))`"],
]);

const CONTAINERS = new Map([
  ["Map", "RubyHash"],
  ["Set", "RubySet"],
]);

/** An enumerator is equal only to itself, in Ruby too. */
function hasContent(type: Type): boolean {
  return familyOf(type) !== undefined && type.getProperty("equals") !== undefined;
}

function isOurValue(node: TSESTree.Node, { typeOf, checker }: File): boolean {
  return alternativesOf(typeOf(node).getNonNullableType(), checker).every(hasContent);
}

function checkOperator(node: TSESTree.BinaryExpression, file: File): void {
  const { operator, left, right } = node;
  const sides = [left, right];
  // `this === other` is the shortcut at the start of an `equals`.
  if (!/^[=!]==?$/.test(operator) || sides.some(({ type }) => type === "ThisExpression")) return;
  const areLists = sides.every((side) => isList(file.typeOf(side), file.checker));
  if (
    !(areLists ? sides.some((side) => isOurArray(side, file)) : sides.every((side) => isOurValue(side, file)))
  )
    return;
  const not = operator.startsWith("!") ? "!" : "";
  const text = `${not}${receiverText(left, file.source)}.equals(${argumentText(right, file.source)})`;
  const hasMethod = !areLists && possibleFamily(file.typeOf(left), file.checker).isCertain;
  file.report(node, "operator", { operator, not }, hasMethod ? { range: node.range, text } : undefined);
}

function checkSwitch({ discriminant, cases }: TSESTree.SwitchStatement, file: File): void {
  if (isOurValue(discriminant, file) && cases.some(({ test }) => test && isOurValue(test, file)))
    file.report(discriminant, "switch");
}

function checkSearch(node: TSESTree.CallExpression, file: File): void {
  const call = methodCall(node);
  const instead = call && SEARCHES.get(call.name);
  const [wanted] = node.arguments;
  if (!instead || !wanted || wanted.type === "SpreadElement") return;
  if (!isList(file.typeOf(call.receiver), file.checker)) return;
  const isOurs = isOurValue(wanted, file);
  const isMissed = isOurArray(call.receiver, file)
    ? isOurs || isList(file.typeOf(wanted), file.checker)
    : isOurs && wanted.type === "NewExpression";
  if (isMissed) file.report(node, "search", { name: call.name, instead });
}

function checkContainer(node: TSESTree.NewExpression, file: File): void {
  const { checker, source } = file;
  const found = [...CONTAINERS].find(([name]) => isGlobal(node.callee, name, source));
  if (!found) return;
  const [name, instead] = found;
  // A bare `new Map()` has its key type only from where it stands.
  const keys = [file.typeOf(node), file.expectedTypeOf(node)?.getNonNullableType()]
    .filter((type) => [name, `Readonly${name}`].includes(type?.getSymbol()?.name ?? ""))
    .flatMap((type) => (type as TypeReference).typeArguments?.[0] ?? []);
  if (keys.some((key) => alternativesOf(key, checker).some(hasContent)))
    file.report(node, "keys", { name, instead });
}

export const noIdentityComparison = typedRule({
  description: "Disallow comparing by identity what Ruby compares by content",
  messages: {
    operator:
      "`{{operator}}` compares identity, where Ruby compares content. Use `{{not}}equals(a, b)`, or `Object.is` if " +
      "identity is meant.",
    switch:
      "`switch` compares identity, where Ruby's `case` compares content. Use `caseOf`, or `equals(a, b)`.",
    search:
      "A native array's `{{name}}` looks for that very object, and misses an equal one. Use {{instead}}.",
    keys:
      "A native `{{name}}` takes two equal objects for two keys. Use `{{instead}}`, with `compareByIdentity()` if " +
      "that is meant.",
  },
  listen: (file) => ({
    BinaryExpression: (node) => checkOperator(node, file),
    SwitchStatement: (node) => checkSwitch(node, file),
    CallExpression: (node) => checkSearch(node, file),
    NewExpression: (node) => checkContainer(node, file),
  }),
});
