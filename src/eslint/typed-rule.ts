import type { ParserServicesWithTypeInformation, TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { Expression, Type, TypeChecker } from "typescript";

const NO_TYPES =
  "The rules of ruby-hash need type information, and check nothing in files that have none, such as this one. Use " +
  "typescript-eslint's parser with `parserOptions: { projectService: true }`, and limit the rules with `files`.";

/** What a rule reads and reports through. */
export interface TypedFile<Id extends string> {
  readonly source: Readonly<TSESLint.SourceCode>;
  readonly checker: TypeChecker;
  /** Whether the rule was given `{ strict: true }`. */
  readonly isStrict: boolean;
  typeOf(node: TSESTree.Node): Type;
  /** The type that the place of an expression asks for. */
  expectedTypeOf(node: TSESTree.Expression): Type | undefined;
  report(node: TSESTree.Node, messageId: Id, data?: Record<string, string>, change?: Change): void;
}

/** What reads a file, and reports nothing. */
export type AnyFile = Omit<TypedFile<never>, "report">;

/** A suggestion: the text to put in place of a range. */
export interface Change {
  readonly range: TSESTree.Range;
  readonly text: string;
}

interface RuleParts<Id extends string> {
  description: string;
  messages: Record<Id, string>;
  /** What a rule of `recommended` has learnt to find must be asked for, or an upgrade would fail code that passed. */
  hasStrictOption?: boolean;
  listen(file: TypedFile<NoInfer<Id>>): TSESLint.RuleListener;
}

type Options = [{ strict?: boolean }?];
type Context<Id extends string> = Readonly<TSESLint.RuleContext<Id | "noTypes" | "write", Options>>;

/** For each configuration, the one file and rule that tell of missing types. An editor lints that file many times. */
const tellers = new WeakMap<object, string>();

function tellOfMissingTypes<Id extends string>(context: Context<Id>): TSESLint.RuleListener {
  const teller = `${context.id} ${context.filename}`;
  if (!tellers.has(context.languageOptions)) tellers.set(context.languageOptions, teller);
  if (tellers.get(context.languageOptions) !== teller) return {};
  return { Program: () => context.report({ loc: { line: 1, column: 0 }, messageId: "noTypes" }) };
}

function typedFile<Id extends string>(
  context: Context<Id>,
  { program, esTreeNodeToTSNodeMap: nodes }: ParserServicesWithTypeInformation,
): TypedFile<Id> {
  const checker = program.getTypeChecker();
  const suggestion = ({ range, text }: Change): TSESLint.SuggestionReportDescriptor<"write"> => ({
    messageId: "write",
    data: { text },
    fix: (fixer) => fixer.replaceTextRange(range, text),
  });
  return {
    source: context.sourceCode,
    checker,
    isStrict: context.options[0]?.strict ?? false,
    typeOf: (node) => checker.getTypeAtLocation(nodes.get(node)),
    expectedTypeOf: (node) => checker.getContextualType(nodes.get(node) as Expression),
    report: (node, messageId, data, change) =>
      context.report({ node, messageId, data, suggest: change ? [suggestion(change)] : [] }),
  };
}

export function typedRule<Id extends string>({
  description,
  messages,
  hasStrictOption,
  listen,
}: RuleParts<Id>): TSESLint.RuleModule<Id | "noTypes" | "write", Options> {
  return {
    meta: {
      type: "problem",
      docs: { description },
      hasSuggestions: true,
      schema: hasStrictOption
        ? [{ type: "object", properties: { strict: { type: "boolean" } }, additionalProperties: false }]
        : [],
      messages: { ...messages, noTypes: NO_TYPES, write: "Write `{{text}}`." },
    },
    create(context) {
      const services = context.sourceCode.parserServices;
      return hasTypes(services) ? listen(typedFile(context, services)) : tellOfMissingTypes(context);
    },
  };
}

function hasTypes(
  services: { program?: unknown } | undefined,
): services is ParserServicesWithTypeInformation {
  return Boolean(services?.program);
}
