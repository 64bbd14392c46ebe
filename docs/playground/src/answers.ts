import { byId, element } from "./dom.js";
import type { Answer } from "./messages.js";

const VERDICTS = {
  idle: "Guess the answers, then run.",
  running: "Running…",
  stale: "The code has changed. Run it again.",
  agree: "✓ The answers agree",
  differ: "≠ The answers differ",
  unfinished: "Nothing to compare: a run did not finish.",
  silent: "Nothing to compare: print a value with p.",
};

type Verdict = keyof typeof VERDICTS;

interface Line {
  text: string;
  kind: "printed" | "error";
  /** Shown, but not compared. */
  prefix?: string;
}

export function showVerdict(verdict: Verdict): void {
  byId("verdict").textContent = VERDICTS[verdict];
  byId("results").dataset.verdict = verdict;
}

/** Shows the answers line beside line. One that is missing is still on its way. */
export function showAnswers(typescript?: Answer, ruby?: Answer): void {
  const verdict = typescript && ruby ? judge(typescript, ruby) : "running";
  const [left, right] = [linesOf(typescript), linesOf(ruby)];
  const rows = Array.from({ length: Math.max(left.length, right.length) }, (_, i) => {
    const differs =
      verdict === "differ" && (left[i]?.text !== right[i]?.text || left[i]?.kind !== right[i]?.kind);
    return element("tr", { className: differs ? "differs" : "" }, cell(left[i]), cell(right[i]));
  });
  if (typescript?.warnings || ruby?.warnings) {
    const cells = [typescript, ruby].map((side) =>
      element("td", { className: "warnings" }, side?.warnings ?? ""),
    );
    rows.push(element("tr", {}, ...cells));
  }
  byId("answers").replaceChildren(...rows);
  showVerdict(verdict);
}

function judge(typescript: Answer, ruby: Answer): Verdict {
  if (typescript.ending.type === "stopped" || ruby.ending.type === "stopped") return "unfinished";
  if (typescript.output !== ruby.output || errorOf(typescript) !== errorOf(ruby)) return "differ";
  return ruby.output === "" && errorOf(ruby) === undefined ? "silent" : "agree";
}

function errorOf({ ending }: Answer): string | undefined {
  return ending.type === "raised" ? ending.error : undefined;
}

function linesOf(answer?: Answer): Line[] {
  if (!answer) return [];
  const { output, ending } = answer;
  // Each keeps its newline, so that a missing one shows as a difference too.
  const lines = (output.match(/[^\n]*\n|[^\n]+/g) ?? []).map((text): Line => ({ text, kind: "printed" }));
  if (ending.type === "stopped") lines.push({ text: ending.reason, kind: "error" });
  if (ending.type === "raised") {
    lines.push({ text: ending.error, kind: "error", prefix: ending.line ? `Line ${ending.line}: ` : "" });
  }
  return lines;
}

function cell(line?: Line): HTMLElement {
  return line ? element("td", { className: line.kind }, line.prefix ?? "", line.text) : element("td", {});
}
