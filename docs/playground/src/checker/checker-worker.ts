// TypeScript's language service, on the package's own declarations. It reads code, and never runs it.
import { createSystem, createVirtualTypeScriptEnvironment } from "@typescript/vfs";
import ts from "typescript";
import type { Description, Problem, Question, Questions, Reply } from "./questions.js";

const FILE = "/lesson.ts";

/** For the mistakes that come from writing Ruby in TypeScript, by the number of TypeScript's message. */
const ADVICE: Record<number, string | undefined> = {
  1107: "A block is a function, so `break` and `continue` cannot leave it. Use a `for...of` loop.",
  2364: "To change a hash, call `set`, `increment` or `getOrStore`.",
  2508: 'A `Data` class needs the types of its members, as in `Data.define("x")<[number]>`.',
  7052: "Square brackets do not reach the entries of a hash or a map.",
};

const files = new Map([...Object.entries(DECLARATIONS), [FILE, "\n"]]);
const environment = createVirtualTypeScriptEnvironment(createSystem(files), [...files.keys()], ts, {
  strict: true,
  target: ts.ScriptTarget.ESNext,
  lib: ["lib.esnext.d.ts", "lib.webworker.d.ts"],
  types: [],
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
});

function serviceFor(code: string): ts.LanguageService {
  // The file system takes an empty file for a missing one.
  const text = code || "\n";
  if (environment.getSourceFile(FILE)?.text !== text) environment.updateFile(FILE, text);
  return environment.languageService;
}

function problemOf({ start = 0, length = 0, messageText, code }: ts.Diagnostic, source: string): Problem {
  const message = ts.flattenDiagnosticMessageText(messageText, "\n");
  return {
    from: Math.min(start, source.length),
    to: Math.min(start + length, source.length),
    line: source.slice(0, start).split("\n").length,
    message: ADVICE[code] ? `${message} ${ADVICE[code]}` : message,
  };
}

function descriptionOf({
  displayParts,
  documentation,
  tags,
}: ts.QuickInfo | ts.CompletionEntryDetails): Description {
  return {
    signature: ts.displayPartsToString(displayParts),
    comment: ts.displayPartsToString(documentation),
    examples: (tags ?? [])
      .filter(({ name }) => name === "example")
      .map(({ text }) => ts.displayPartsToString(text)),
  };
}

const answers: Questions = {
  problems(code) {
    const service = serviceFor(code);
    // After a syntax error, the other complaints are mostly its echoes.
    const syntax = service.getSyntacticDiagnostics(FILE);
    const found = syntax.length > 0 ? syntax : service.getSemanticDiagnostics(FILE);
    return found.map((diagnostic) => problemOf(diagnostic, code)).sort((a, b) => a.from - b.from);
  },
  completions(code, place) {
    const entries = serviceFor(code).getCompletionsAtPosition(FILE, place, {})?.entries ?? [];
    return entries.map(({ name, kind }) => ({ name, kind }));
  },
  describeCompletion(code, place, name) {
    const details = serviceFor(code).getCompletionEntryDetails(
      FILE,
      place,
      name,
      {},
      undefined,
      {},
      undefined,
    );
    return details && descriptionOf(details);
  },
  describe(code, place) {
    const info = serviceFor(code).getQuickInfoAtPosition(FILE, place);
    return info && { ...descriptionOf(info), from: info.textSpan.start, to: ts.textSpanEnd(info.textSpan) };
  },
};

addEventListener("message", ({ data: { name, args } }: MessageEvent<Question>) => {
  try {
    postMessage({ answer: Reflect.apply(answers[name], answers, args) } satisfies Reply);
  } catch (error) {
    postMessage({ failure: String(error) } satisfies Reply);
  }
});
