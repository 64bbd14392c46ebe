import type { TSESTree } from "@typescript-eslint/utils";
import type { Type } from "typescript";
import { valueOf } from "./origins.js";
import { ourCallName, signaturesOf } from "./our-calls.js";
import { alternativesOf, isOnly } from "./our-types.js";
import { isFunction, memberName, unwrapped } from "./syntax.js";
import { typedRule, type AnyFile } from "./typed-rule.js";

type Mistake = "number" | "string" | "promise" | "and";

/** The methods that judge their block's answer. */
const TESTS = new Set(
  `select selectInPlace reject rejectInPlace keepIf deleteIf find findAll findIndex count any all none one many partition
  takeWhile dropWhile chunkWhile sliceWhen sliceBefore sliceAfter`.split(/\s+/),
);

function judgedArgument(name: string, args: TSESTree.Node[]): TSESTree.Node | undefined {
  if (name === "in") return args.length === 3 ? args[1] : undefined;
  if (name === "grep" || name === "grepV") return args[0];
  return TESTS.has(name) ? args.at(-1) : undefined;
}

/** `table[key]` and `list[2]` may be nil, though their types seldom say so. */
function endsInLookup(block: TSESTree.Node, file: AnyFile): boolean {
  if (!isFunction(block)) return false;
  const last = block.body.type === "BlockStatement" ? block.body.body.at(-1) : block.body;
  let answer = last?.type === "ReturnStatement" ? last.argument : last;
  while (answer?.type === "LogicalExpression") answer = answer.right;
  const node = answer && unwrapped(valueOf(answer, file) ?? answer);
  return node?.type === "MemberExpression" && !file.typeOf(node.object).getProperty(memberName(node) ?? "");
}

function mistakeIn(block: TSESTree.Node, answer: Type, file: AnyFile): Mistake | undefined {
  const { checker } = file;
  const types = alternativesOf(answer, checker);
  if (types.every((one) => one.getProperty("then"))) return "promise";
  // Without `strictNullChecks`, any number or string may be nil.
  if (checker.isTypeAssignableTo(checker.getUndefinedType(), checker.getNumberType())) return undefined;
  if (endsInLookup(valueOf(block, file) ?? block, file)) return undefined;
  if (isOnly(answer, checker, checker.getNumberType(), checker.getBigIntType())) return "number";
  if (isOnly(answer, checker, checker.getStringType())) return "string";
  // That is the type of `list.length && test`.
  const hasEmpty = types.some((one) => one.isLiteral() && !one.value);
  return hasEmpty && types.some((one) => isOnly(one, checker, checker.getTrueType())) ? "and" : undefined;
}

export const noAlwaysTrueBlock = typedRule({
  description:
    "Disallow a block whose answer is judged as in Ruby, and is true where JavaScript's would be false",
  messages: {
    number:
      "`{{name}}` takes every number for true, as Ruby does, even `0`. Write out the test, such as `x !== 0`.",
    string:
      '`{{name}}` takes every string for true, as Ruby does, even `""`. Write out the test, such as `x !== ""`.',
    promise: "`{{name}}` does not wait, and takes every promise for true. Await the answers first.",
    and: 'This block may answer `0` or `""`, which `{{name}}` takes for true. Compare what stands before `&&`.',
  },
  listen: (file) => ({
    CallExpression(call) {
      const name = ourCallName(call, file);
      const block = judgedArgument(name, call.arguments);
      if (!block) return;
      const type = file.typeOf(block);
      // A built-in such as `Number` is a pattern.
      if (type.getProperties().some((member) => member.name === "prototype")) return;
      const [signature, overload] = signaturesOf(type, file);
      const mistake = signature && !overload && mistakeIn(block, signature.getReturnType(), file);
      if (mistake) file.report(block, mistake, { name });
    },
  }),
});
