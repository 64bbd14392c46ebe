import { typescriptLanguage } from "@codemirror/lang-javascript";
import { StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { ruby } from "@codemirror/legacy-modes/mode/ruby";
import type { Extension } from "@codemirror/state";
import { classHighlighter, highlightCode } from "@lezer/highlight";
import { element } from "../dom.js";

const colours = syntaxHighlighting(classHighlighter);

export const rubySyntax: Extension = [StreamLanguage.define(ruby), colours];
export const typescriptSyntax: Extension = [typescriptLanguage, colours];

/** TypeScript in the editor's colours, to show outside it. */
export function highlighted(code: string): (Node | string)[] {
  const parts: (Node | string)[] = [];
  highlightCode(
    code,
    typescriptLanguage.parser.parse(code),
    classHighlighter,
    (text, className) => parts.push(element("span", { className }, text)),
    () => parts.push("\n"),
  );
  return parts;
}
