// Underlines, completions and hovers. Where the checker fails they show nothing, and the next run says why.
import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { linter, type Diagnostic } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { hoverTooltip, tooltips, type EditorView, type Tooltip } from "@codemirror/view";
import { element, prose } from "../dom.js";
import { ask } from "./checker.js";
import type { Description } from "./questions.js";

function card({ signature, comment, examples }: Description): HTMLElement {
  return element(
    "div",
    { className: "description" },
    comment && prose(comment),
    ...examples.map((example) => element("pre", {}, example)),
    element("pre", { className: "signature" }, signature),
  );
}

async function underlines({ state }: EditorView): Promise<Diagnostic[]> {
  const problems = await ask("problems", state.doc.toString()).catch(() => []);
  return problems.map(({ from, to, message }) => ({ from, to, message, severity: "error" }));
}

async function complete(context: CompletionContext): Promise<CompletionResult | null> {
  if (!context.explicit && !context.matchBefore(/(?:[A-Za-z_$][\w$]*|\D\.)$/)) return null;
  const code = context.state.doc.toString();
  const suggestions = await ask("completions", code, context.pos).catch(() => []);
  return {
    from: context.matchBefore(/[\w$]+/)?.from ?? context.pos,
    validFor: /^[\w$]*$/,
    options: suggestions.map(({ name, kind }) => ({
      label: name,
      type: kind,
      // The lessons teach the camelCase names, so Ruby's own spellings come second.
      boost: name.includes("_") ? -50 : 0,
      info: async () => {
        const description = await ask("describeCompletion", code, context.pos, name).catch(() => undefined);
        return description ? card(description) : null;
      },
    })),
  };
}

async function hover({ state }: EditorView, place: number): Promise<Tooltip | null> {
  const found = await ask("describe", state.doc.toString(), place).catch(() => undefined);
  return found ? { pos: found.from, end: found.to, create: () => ({ dom: card(found) }) } : null;
}

export const typeSupport: Extension = [
  linter(underlines, { delay: 400 }),
  autocompletion({ override: [complete], icons: false }),
  hoverTooltip(hover, { hideOnChange: true }),
  tooltips({ position: "fixed" }),
];
