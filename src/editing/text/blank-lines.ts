import type { DraftText, Span } from "./draft-text.js";

function isBlank(line: string): boolean {
  return /^[ \t]*[\r\n]/.test(line);
}

/** The empty lines that start at an offset. */
export function blankLinesAt(draft: DraftText, offset: number): string {
  let end = offset;
  for (let line; isBlank((line = draft.restOfLine(end)));) end += line.length;
  return draft.text.slice(offset, end);
}

/** Whether a text parts each two of these entries with an empty line. */
export function standApart(draft: DraftText, entries: readonly Span[]): boolean {
  // A single empty line above a comment shows no such habit.
  if (entries.length <= 2) {
    const start = entries.length === 2 ? draft.blanksStart(entries[1].start) : 0;
    return draft.isLineStart(start) && isBlank(draft.lineAbove(start));
  }
  // A `|` block ends after its line end.
  const isApart = ({ start }: Span, i: number): boolean =>
    i === 0 || /(?:\n|\r(?!\n))[ \t]*[\r\n]/.test(draft.text.slice(entries[i - 1].end - 1, start));
  return entries.every(isApart);
}

/** Where lines were removed, leaves the empty lines of one side, and none at the edge of a file or of brackets. */
export function closeGap(result: DraftText, offset: number): void {
  const above = result.lineAbove(offset);
  if (above !== "" && !isBlank(above) && !/[[{]$/.test(above.trimEnd())) return;
  const end = offset + blankLinesAt(result, offset).length;
  let start = offset;
  if (/^\s*(?:[\]}]|$)/.test(result.restOfLine(end)))
    for (let line; isBlank((line = result.lineAbove(start)));) start -= line.length;
  result.remove(start, end);
}
