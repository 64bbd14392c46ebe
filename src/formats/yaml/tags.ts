// The tags of ERB, Go and Jinja, and the masks that make them plain text to a YAML parser.

/** In a tag these become Unicode's noncharacters, which are set aside for such use. */
const SPECIAL = "\"'\\:#,[]{}?%\r\n";
const FIRST_MASK = 0xfdd0;
export const MASKS = /[\ufdd0-\ufdef]/;
/** Follows the `#` that stands in for the first character of a line of code. */
const OPENERS = new Map([
  ["<%", "#\ufded"],
  ["{{", "#\ufdee"],
  ["{%", "#\ufdef"],
]);

// A quote or a comma right after the opener shows that it is data, as in ["<%", "%>"].
const TAG =
  /<%(?!["',%])(?:(?!<%).)*?%>|\{\{\{[^{}\r\n]*\}\}\}|\{\{(?!["',])[^{}\r\n]*\}\}|\{%(?!["',])(?:(?!\{%).)*?%\}/g;
/** Helm's way to print whole lines, which start in that column wherever the tag stands. */
const INDENTS = /\{\{[^{}]*\bn?indent (\d+)/;

function mask(char: string): string {
  return String.fromCharCode(FIRST_MASK + SPECIAL.indexOf(char));
}

/** YAML's own escapes stay, so a tag that was valid in its quotes is read as it always was. */
export function maskTag(tag: string): string {
  return tag.replace(/\\["\\/0abefnrtvxuU]|''|(["'\\:#,[\]{}?\r\n])/g, (escape, char?: string) =>
    char ? mask(char) : escape,
  );
}

/** The text with each tag made plain. */
export function maskTags(text: string): string {
  return text.replace(TAG, maskTag);
}

/** The text of a scalar that was read from a stand-in. */
export function unmask(text: string): string {
  if (!MASKS.test(text)) return text;
  let restored = text;
  for (const [opener, comment] of OPENERS) restored = restored.replaceAll(comment, opener);
  return restored.replace(new RegExp(MASKS, "g"), (char) => SPECIAL[char.charCodeAt(0) - FIRST_MASK]);
}

/** Whether a tag opens in a text, whether or not it ends there. */
export function opensTag(text: string): boolean {
  return /<%|\{[{%]/.test(text);
}

export function startsWithTag(text: string): boolean {
  return OPENERS.has(text.trimStart().slice(0, 2));
}

export function withoutTags(text: string): string {
  return text.replace(TAG, "");
}

export function hasTag(text: string): boolean {
  return text.search(TAG) >= 0;
}

export function tagsIn(text: string): string[] {
  return text.match(TAG) ?? [];
}

export function hasOnlyTags(text: string): boolean {
  return startsWithTag(text) && withoutTags(text).trim() === "";
}

/** The text in parts, of which every second is a tag that runs before YAML is read. GitHub's `${{ a }}` runs after. */
export function splitAtTags(text: string): string[] {
  return text.split(new RegExp(`(?!(?<=\\$)\\{\\{)(${TAG.source})`));
}

/** Whether quotes around a text have a say in what its tags print. */
export function isTemplate(text: string): boolean {
  return hasTag(text) && splitAtTags(text).length > 1;
}

/** Whether writing a text in double quotes would put escapes into the code of its tags. */
export function breaksInQuotes(text: string): boolean {
  return tagsIn(text).some((tag) => /["\\]/.test(tag));
}

/** The column in which some code prints its lines, if it says so. */
export function statedColumn(code: string): number | undefined {
  const stated = INDENTS.exec(code);
  return stated ? Number(stated[1]) : undefined;
}

/** The mask for a line of code. */
export function asComment(code: string): string {
  return OPENERS.get(code.slice(0, 2)) + maskTag(code.slice(2));
}
