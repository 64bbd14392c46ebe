import type { TSESTree } from "@typescript-eslint/utils";
import type { Type, TypeChecker } from "typescript";
import { ourCallName, signaturesOf } from "./our-calls.js";
import { alternativesOf, isOnly } from "./our-types.js";
import { typedRule } from "./typed-rule.js";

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

function mistakeIn(answer: Type, checker: TypeChecker): "number" | "string" | "promise" | "and" | undefined {
  if (isOnly(answer, checker, checker.getNumberType(), checker.getBigIntType())) return "number";
  if (isOnly(answer, checker, checker.getStringType())) return "string";
  const types = alternativesOf(answer, checker);
  if (types.every((one) => one.getProperty("then"))) return "promise";
  // That is the type of `list.length && test`.
  const hasEmpty = types.some((one) => one.isLiteral() && !one.value);
  return hasEmpty && types.some((one) => isOnly(one, checker, checker.getTrueType())) ? "and" : undefined;
}

export const noAlwaysTrueBlock = typedRule({
  description:
    "Disallow a block whose answer is judged as in Ruby, and is true where JavaScript's would be false",
  messages: {
    number: "`{{name}}` takes every number for true, as Ruby does, even `0`. Compare it, as in `x > 0`.",
    string: '`{{name}}` takes every string for true, as Ruby does, even `""`. Compare it, as in `x !== ""`.',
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
      const mistake = signature && !overload && mistakeIn(signature.getReturnType(), file.checker);
      if (mistake) file.report(block, mistake, { name });
    },
  }),
});
