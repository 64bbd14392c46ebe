import { join } from "node:path";
import { RuleTester } from "eslint";
import ts from "typescript";
import { parser } from "typescript-eslint";
import plugin from "../../src/eslint";

const FILE = join(__dirname, "case.ts");

const PRELUDE = `import { caseOf, Data, deepMerge, destructure, digAs, Enumerable, enumerable, IndifferentHash, range, RubyHash, RubySet, sym, symbolRecord } from "../../dist/cjs/index.js";
class Counts extends RubyHash<string, number> {}
class V extends Data.define("n")<[number]> {}
class Deck extends Enumerable<number> { cards = [0]; *[Symbol.iterator]() { yield* this.cards; } }
declare const h: RubyHash<string, number>, s: RubySet<number>, v: V, sub: Counts, map: Map<string, number>;
`;

const OPTIONS = { strict: true, module: ts.ModuleKind.Node16, lib: ["lib.es2023.d.ts"], types: [] };
const host = ts.createCompilerHost(OPTIONS, true);
const parsed = new Map();

/** Each case is a program of its own, over source files that are parsed once. */
function programFor(code, settings) {
  const getSourceFile = (name, version) => {
    if (name === FILE) return ts.createSourceFile(name, code, version, true);
    if (!parsed.has(name)) parsed.set(name, host.getSourceFile(name, version));
    return parsed.get(name);
  };
  return ts.createProgram([FILE], { ...OPTIONS, ...settings }, { ...host, getSourceFile });
}

const typedParser = (settings) => ({
  parseForESLint(code, options) {
    const program = programFor(code, settings);
    const [error] = program.getSyntacticDiagnostics(program.getSourceFile(FILE));
    if (error) throw new SyntaxError(ts.flattenDiagnosticMessageText(error.messageText, "\n"));
    return parser.parseForESLint(code, { ...options, programs: [program] });
  },
});

type Invalid = [code: string, message: RegExp, suggested?: string];

function run(name, options, valid: string[], invalid: Invalid[], settings = {}) {
  const common = (code) => ({ name: code, code: PRELUDE + code, filename: FILE, options });
  new RuleTester({ languageOptions: { parser: typedParser(settings) } }).run(name, plugin.rules[name], {
    valid: valid.map(common),
    invalid: invalid.map(([code, message, output]) => ({
      ...common(code),
      errors: [{ message, suggestions: output ? [{ messageId: "write", output: PRELUDE + output }] : [] }],
    })),
  });
}

/**
 * Runs a rule on the built declarations. An invalid case is its code, a pattern for its one message, and the code after
 * the suggestion, if there is one. ESLint's tester fails a suggestion that is not listed, or that does not parse.
 */
export function testRule(name: string, valid: string[], invalid: Invalid[]): void {
  run(name, [], valid, invalid);
}

/** The same in a project whose types do not tell what may be nil. */
export function testWithoutNullChecks(name: string, valid: string[], invalid: Invalid[]): void {
  describe("without strictNullChecks", () => run(name, [], valid, invalid, { strictNullChecks: false }));
}

/** The same for what a rule finds with its option `strict`, and only then. */
export function testStrictOption(name: string, valid: string[], invalid: Invalid[]): void {
  describe("with strict", () => run(name, [{ strict: true }], valid, invalid));
  describe("without strict", () =>
    run(
      name,
      [],
      invalid.map(([code]) => code),
      [],
    ));
}
