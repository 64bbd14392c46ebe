// What a comment of YAML or JSON is about, by its look. Each function gets the comment with its `#`, `//` or `/*`.
import { opensTag } from "../../formats/yaml/tags.js";

const MARK = /^(?:#+|\/\/+|\/\*+)/;
const FOR_TOOLS = /^(?:!|cloud-config|\s*(?:yaml-language-server:|-\*-))/;
const NOTICE = /^\s*(?:SPDX-|Copyright\b|Licen[cs]ed\b)/;
/** `- x`, `"x",`, a bracket, or an indented line of something longer. */
const ITEM = /^ ?(?:-(?:\s|$)|(?:"[^"]*"|'[^']*'|[\w.-]+),\s*$|"[^"]*"\s*$|[[\]{}])|^[ \t]{2,}\S/;
/** `key: x`, which can be prose too, as `Note: x` is. */
const ENTRY = /^\s*(?:(?:"[^"]*"|'[^']*')\s*:|\S+:(?:\s|$)|[a-z][\w -]*: \S+\s*$)/;
/** `KEY=x`, `key = x` or `export KEY=x`. */
const ASSIGNMENT = /^\s*(?:\w+ +)?[\w$][\w.[\]-]*\s*[-+:?|]?=/;
/** `=== Database ===`, or a rule alone. Two dashes in front are no heading, but how a chart describes a key. */
const HEADING =
  /^#{3}|^(?:#+|\/[/*])\s*(?:([-=*#~_+\u2500-\u257f])\1\1|==)|([-=*#~_\u2500-\u257f])\2(?:\s*(?:#|\*\/))?\s*$/;

/** The label of a remark, which looks like a key. */
const LABEL =
  /^ ?(?:Note|NOTE|N\.?B\.?|TODO|FIXME|HACK|XXX|Warning|WARNING|Important|IMPORTANT|Caution|CAUTION|Default|Example|See|Ref|Tip|Hint)s?(?:\(\S*\))?:/;
const THREE_WORDS = /(?:(?<!\S)\p{L}[\p{L}',.]* +){2}\p{L}/u;
const STARTS_WITH_WORD = /^ ?[\p{L}\d`(*]/u;

function bodyOf(comment: string): string {
  return comment.replace(MARK, "");
}

/** A licence notice goes on for as long as the comments do. */
function startsNotice(comment: string): boolean {
  return NOTICE.test(bodyOf(comment));
}

/** Whether a comment that stands right above an item can be about it, and so goes along when the item moves. */
export function mayBeAboutNext(comment: string): boolean {
  const body = bodyOf(comment);
  return !HEADING.test(comment) && ![FOR_TOOLS, NOTICE, ITEM].some((kind) => kind.test(body));
}

/** Whether it surely is, and so is deleted with it. */
export function isAboutNext(comment: string): boolean {
  const body = bodyOf(comment);
  return mayBeAboutNext(comment) && !ENTRY.test(body) && !ASSIGNMENT.test(body) && !opensTag(comment);
}

/** Whether a line that looks like an entry is prose for certain: it has a label, or describes the entry below. */
function isRemark(comment: string, entry: string): boolean {
  const body = bodyOf(comment);
  const key = /^ ?([^\s:]+:) /.exec(body)?.[1];
  const describesEntry = key !== undefined && entry.startsWith(key) && THREE_WORDS.test(body);
  return (LABEL.test(body) || describesEntry) && !opensTag(comment);
}

/** Whether lines that do not look like prose may still be one paragraph with the prose around them. */
function mayRunOn(above: string | undefined, lines: readonly string[], below: string): boolean {
  const last = lines[lines.length - 1];
  const body = bodyOf(last);
  const startsWithWord = STARTS_WITH_WORD.test(body) && !FOR_TOOLS.test(body);
  if (!startsWithWord && (HEADING.test(last) || !ITEM.test(body))) return false;
  if (startsWithWord && !last.startsWith("###") && THREE_WORDS.test(body)) return true;
  if (lines.some((line) => LABEL.test(bodyOf(line))) || /[:,]\s*$/.test(above ?? "")) return true;
  const isProseLike = above !== undefined || /^ ?[A-Z]\w*: \S+ \S/.test(body);
  return isProseLike && /^\s*\p{Ll}/u.test(bodyOf(below));
}

/**
 * Of the comments right above an entry, how many of the last ones are its own. `isOwn` judges a single line, but a
 * paragraph is never cut: where it is not clear whether one goes on further up, none of it is the entry's.
 */
export function countOwn(comments: readonly string[], entry: string, isOwn = isAboutNext): number {
  let first = comments.length;
  const isProse = (comment: string): boolean => isOwn(comment) || isRemark(comment, entry);
  if (first === 0 || !isOwn(comments[first - 1])) return 0;
  while (first > 0 && isProse(comments[first - 1])) first--;
  if (first === 0) return comments.length;
  const top = comments.slice(0, first).findLastIndex((comment) => isOwn(comment)) + 1;
  const staysWhole =
    startsNotice(comments[first - 1]) ||
    mayRunOn(comments[top - 1], comments.slice(top, first), comments[first]);
  return staysWhole ? 0 : comments.length - first;
}

/** Whether the text of a value has something that starts a comment, outside of double quotes. */
export function hasComment(text: string, start: RegExp): boolean {
  return start.test(text) && start.test(text.replace(/"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"/g, '""'));
}
