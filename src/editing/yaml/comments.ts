import type { DraftText } from "../draft-text.js";

const COMMENTED_OUT_ENTRY = /^#\s*(?:[a-z_][\w.-]*:(?: +\S+)?\s*$|- +\S+\s*$)/;
const ABOUT_THE_FILE = /^#(?:!|cloud-config|\s*(?:yaml-language-server:|-\*-))/;
/** A licence notice goes on for as long as the comments do. */
const NOTICE = /^#\s*(?:SPDX-|Copyright\b|Licen[cs]ed\b)/;

/** Whether a comment that stands right above an entry is about it. */
export function isAboutNext(comment: string): boolean {
  return !COMMENTED_OUT_ENTRY.test(comment) && !ABOUT_THE_FILE.test(comment) && !NOTICE.test(comment);
}

/** Where the comments begin that stand right above the entry at `start`, at its indentation. */
export function ownCommentsStart(draft: DraftText, start: number): number {
  const margin = draft.marginAt(start) ?? "";
  let offset = start - margin.length;
  for (;;) {
    const line = draft.lineAbove(offset);
    if (NOTICE.test(line.slice(margin.length))) return start - margin.length;
    if (!line.startsWith(`${margin}#`) || !isAboutNext(line.slice(margin.length))) return offset;
    offset -= line.length;
  }
}

/** The empty lines that start at an offset. */
export function blankLinesAt(draft: DraftText, offset: number): string {
  let end = offset;
  for (let line; /^[ \t]*[\r\n]/.test((line = draft.restOfLine(end)));) end += line.length;
  return draft.text.slice(offset, end);
}

/** The end of the next line with anything on it, if that is a comment deeper than `indent`. */
export function deeperCommentEnd(draft: DraftText, offset: number, indent: number): number | undefined {
  const start = offset + blankLinesAt(draft, offset).length;
  const line = draft.restOfLine(start);
  const column = line.search(/[^ \t]/);
  return line[column] === "#" && column > indent ? start + line.length : undefined;
}

/** The start of the line after an entry that ends at `end`, and after the deeper comments that belong to it. */
export function ownCommentsEnd(draft: DraftText, end: number, indent: number): number {
  let offset = draft.lineAfter(end);
  for (let next; (next = deeperCommentEnd(draft, offset, indent));) offset = next;
  return offset;
}
