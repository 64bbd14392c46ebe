// What a run comes to, ready to be shown.
import type { Answer, Ending, Printed } from "../running/messages.js";

export interface Cell extends Printed {
  /** "withheld" stands for a line of Ruby's that the learner has yet to predict. */
  kind: "printed" | "error" | "warnings" | "withheld" | "omitted";
  /** A difference that the text alone would not show. */
  remark?: string;
}

export interface Row {
  /** Ruby's, and then the other pane's. */
  cells: [Cell | undefined, Cell | undefined];
  differs?: boolean;
}

export interface Comparison {
  /** Only "agree" is green, and only it finishes a task. "none" passes no judgement. */
  verdict: "running" | "agree" | "differ" | "mistyped" | "unfinished" | "none";
  headline: string;
  notes: string[];
  rows: Row[];
  excerpt?: string;
}

/** A loop that was stopped may have printed thousands. */
const LINES_OF_A_STOPPED_RUN = 10;

function cutShort(cells: Cell[], ending: Ending): Cell[] {
  const omitted = cells.length - LINES_OF_A_STOPPED_RUN;
  if (ending.type !== "stopped" || omitted < 2) return cells;
  const text = `… and ${omitted.toLocaleString("en")} more lines`;
  return [...cells.slice(0, LINES_OF_A_STOPPED_RUN), { text, kind: "omitted" }];
}

export function cellsOf(answer: Answer | undefined): Cell[] {
  if (!answer) return [];
  const { output, ending } = answer;
  const cells = output.map((printed): Cell => ({ ...printed, kind: "printed" }));
  if (ending.type === "raised") cells.push({ text: ending.error, line: ending.line, kind: "error" });
  return cutShort(cells, ending);
}

export function warningsOf(answer: Answer | undefined): Cell[] {
  if (!answer) return [];
  const cells = answer.warnings.map((printed): Cell => ({ ...printed, kind: "warnings" }));
  return cutShort(cells, answer.ending);
}

export function sideBySide(ruby: Cell[], other: Cell[]): Row[] {
  return Array.from({ length: Math.max(ruby.length, other.length) }, (_, i) => ({
    cells: [ruby[i], other[i]],
  }));
}

export function whyStopped(language: string, answer: Answer | undefined): string[] {
  return answer?.ending.type === "stopped" ? [`${language} did not finish. ${answer.ending.reason}`] : [];
}

/** What more there is to say about Ruby's error, if it raised one. */
export function aboutError(ruby: Answer | undefined): Pick<Comparison, "notes" | "excerpt"> {
  const raised = ruby?.ending.type === "raised" ? ruby.ending : undefined;
  return { notes: raised?.advice ? [raised.advice] : [], excerpt: raised?.excerpt };
}
