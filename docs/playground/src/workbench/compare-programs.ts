// Judges a TypeScript program by a Ruby one.
import type { Problem } from "../checker/questions.js";
import type { Answer } from "../running/messages.js";
import {
  aboutError,
  cellsOf,
  sideBySide,
  warningsOf,
  whyStopped,
  type Cell,
  type Comparison,
  type Row,
} from "./comparison.js";

/** A pane that is empty has no answer. */
export interface Run {
  ruby?: Answer;
  typescript?: Answer;
  /** What the checker found, or why it could not look. */
  problems?: Problem[] | string;
}

const PROBLEMS_NAMED = 3;

/** The lines so far, with no judgement. */
export function whileRunning({ ruby, typescript }: Run): Comparison {
  const rows = sideBySide(cellsOf(ruby), cellsOf(typescript));
  return { verdict: "running", headline: "Running…", notes: [], rows };
}

export function comparePrograms({ ruby, typescript, problems = [] }: Run): Comparison {
  const found = typeof problems === "string" ? [] : problems;
  const stops = [...whyStopped("Ruby", ruby), ...whyStopped("TypeScript", typescript)];
  const isComparable = ruby !== undefined && typescript !== undefined && stops.length === 0;
  const lines = sideBySide(cellsOf(ruby), cellsOf(typescript));
  const rows = isComparable ? lines.map(markDifference) : lines;
  const differs = rows.some((row) => row.differs);

  // The gravest comes first, and is the headline.
  const findings: [Comparison["verdict"], string][] = [];
  for (const stop of stops) findings.push(["unfinished", stop]);
  const sentences = [...new Set(found.map(sentenceFor))];
  for (const sentence of sentences.slice(0, PROBLEMS_NAMED)) findings.push(["mistyped", sentence]);
  if (differs) findings.push(["differ", "≠ The answers differ"]);
  if (typeof problems === "string") {
    findings.push(["unfinished", `The types could not be checked: ${problems}. Run again to retry.`]);
  }
  if (findings.length === 0) findings.push(withNothingAmiss(ruby, typescript, rows));
  else if (isComparable && !differs && rows.length > 0)
    findings.push(["none", "Both print the same, though."]);

  const [[verdict, headline], ...others] = findings;
  const { notes, excerpt } = aboutError(ruby);
  return {
    verdict,
    headline,
    notes: [...others.map(([, text]) => text), ...notes],
    rows: [...rows, ...sideBySide(warningsOf(ruby), warningsOf(typescript))],
    excerpt,
  };
}

function withNothingAmiss(
  ruby: Answer | undefined,
  typescript: Answer | undefined,
  rows: Row[],
): [Comparison["verdict"], string] {
  if (!ruby && !typescript) return ["none", "Both panes are empty."];
  if (!ruby || !typescript)
    return ["none", `Only ${ruby ? "Ruby" : "TypeScript"} ran, as the other pane is empty.`];
  return rows.length === 0
    ? ["none", "Nothing to compare: print a value with p."]
    : ["agree", "✓ The answers agree"];
}

/** Its first line says what is wrong. The underline has the rest. */
function sentenceFor({ line, message }: Problem): string {
  return `TypeScript finds an error on line ${line}: ${message.split("\n")[0]}`;
}

function markDifference({ cells: [left, right] }: Row): Row {
  const differs = left?.text !== right?.text || left?.kind !== right?.kind;
  const looksAlike = differs && left?.text.trimEnd() === right?.text.trimEnd();
  return { cells: looksAlike ? [withEndShown(left), withEndShown(right)] : [left, right], differs };
}

function withEndShown(cell: Cell | undefined): Cell | undefined {
  if (cell?.kind !== "printed") return cell;
  if (!cell.text.endsWith("\n")) return { ...cell, remark: "no line end" };
  return /\s\n$/.test(cell.text) ? { ...cell, remark: "ends in white space" } : cell;
}
