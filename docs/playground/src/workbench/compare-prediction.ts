// Judges what the learner expects Ruby to print.
import type { Answer } from "../running/messages.js";
import {
  aboutError,
  cellsOf,
  sideBySide,
  whyStopped,
  type Cell,
  type Comparison,
  type Row,
} from "./comparison.js";

/** Outside strings, the spaces beside punctuation do not count: `{"a"=>1}` is as good as `{"a" => 1}`. */
function essenceOf(text: string): string {
  const tokens = text.trim().match(/"(?:\\.|[^"\\])*"|\s+|=>|[^]/g) ?? [];
  const isPunctuation = (token = ""): boolean => /^(?:[{}[\],:]|=>)$/.test(token);
  return tokens
    .filter(
      (token, i) => token.trim() !== "" || !(isPunctuation(tokens[i - 1]) || isPunctuation(tokens[i + 1])),
    )
    .join("");
}

/** The learner cannot see Ruby's line, and would otherwise doubt a value that they have right. */
function remarkOn(predicted: Cell, actual: Cell): string | undefined {
  const unquoted = ({ text }: Cell): string => essenceOf(text.replace(/["'‘’“”]/g, ""));
  return unquoted(predicted) === unquoted(actual) ? "only the quotes differ" : undefined;
}

/** Ruby's line stays hidden until it has been predicted, so that the learner can try again. */
function judged({ cells: [actual, predicted] }: Row): Row {
  if (actual && predicted && essenceOf(actual.text) === essenceOf(predicted.text))
    return { cells: [actual, predicted] };
  const withheld: Cell | undefined = actual && { text: "?", line: actual.line, kind: "withheld" };
  const remarked = predicted && { ...predicted, remark: actual && remarkOn(predicted, actual) };
  return { cells: [withheld, remarked], differs: true };
}

export function comparePrediction(ruby: Answer, prediction: string): Comparison {
  const [stop] = whyStopped("Ruby", ruby);
  if (stop) return { verdict: "unfinished", headline: stop, notes: [], rows: [] };

  const isWritten = ({ text }: Cell): boolean => text.trim() !== "";
  const predicted = prediction.split("\n").map((text, i): Cell => ({ text, line: i + 1, kind: "printed" }));
  const rows = sideBySide(cellsOf(ruby).filter(isWritten), predicted.filter(isWritten)).map(judged);
  const right = rows.filter((row) => !row.differs).length;
  return right === rows.length
    ? { verdict: "agree", headline: "✓ That is what Ruby prints", rows, ...aboutError(ruby) }
    : {
        verdict: "differ",
        headline: `≠ Not yet. Lines right: ${right} of ${rows.length}`,
        rows,
        ...aboutError(ruby),
      };
}
