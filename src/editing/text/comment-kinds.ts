// What a comment of YAML or JSON is about, by its look. Each function gets the comment with its `#`, `//` or `/*`.

const MARK = /^(?:#+|\/\/+|\/\*+)/;
const CODE = /<%|\{[{%]/;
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

function bodyOf(comment: string): string {
  return comment.replace(MARK, "");
}

/** A licence notice goes on for as long as the comments do. */
export function startsNotice(comment: string): boolean {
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
  return mayBeAboutNext(comment) && !ENTRY.test(body) && !ASSIGNMENT.test(body) && !CODE.test(comment);
}

/** Whether the text of a value has something that starts a comment, outside of double quotes. */
export function hasComment(text: string, start: RegExp): boolean {
  return start.test(text) && start.test(text.replace(/"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"/g, '""'));
}
