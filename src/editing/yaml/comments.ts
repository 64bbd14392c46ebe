import { blankLinesAt } from "../text/blank-lines.js";
import { countOwn, isAboutNext } from "../text/comment-kinds.js";
import type { CommentSyntax } from "../text/bracketed-list.js";
import type { DraftText } from "../text/draft-text.js";

export const YAML_COMMENTS: CommentSyntax = { comment: /#[^\r\n]*/y, commentStart: /(?<![^\s,[\]{}"])#/ };

/** Where the comments begin that stand right above the entry at `start`, at its indentation. */
export function ownCommentsStart(draft: DraftText, start: number, isOwn = isAboutNext): number {
  const margin = draft.marginAt(start) ?? "";
  const lineStarts = [start - margin.length];
  const comments: string[] = [];
  for (let line; (line = draft.lineAbove(lineStarts[comments.length])).startsWith(`${margin}#`);) {
    lineStarts.push(lineStarts[comments.length] - line.length);
    comments.push(line.slice(margin.length));
  }
  return lineStarts[countOwn(comments.reverse(), draft.restOfLine(start), isOwn)];
}

/** Whether a file has a header that stands apart from its first key. If not, the comments above the key are it. */
export function hasHeaderApart(draft: DraftText, firstKey: number): boolean {
  const lines = draft.text.slice(0, firstKey).replace(/\r\n?/g, "\n");
  const paragraphs = lines.split(/\n[ \t]*(?:---.*)?\n/).map((paragraph) => paragraph.trimStart());
  return paragraphs.slice(0, -1).some((text) => text.startsWith("#") && isAboutNext(text.split("\n")[0]));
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
