import type { DraftText } from "./draft-text.js";

function isBlank(line: string): boolean {
  return /^[ \t]*[\r\n]/.test(line);
}

/** The empty lines that start at an offset. */
export function blankLinesAt(draft: DraftText, offset: number): string {
  let end = offset;
  for (let line; isBlank((line = draft.restOfLine(end)));) end += line.length;
  return draft.text.slice(offset, end);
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
