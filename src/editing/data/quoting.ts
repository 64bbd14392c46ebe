// A template runs before YAML is read, so an escape inside one of its tags would change the code.
import { blockOf, formOf, quote, type Place, type ScalarForm } from "../../formats/yaml/scalar-form.js";
import { isTemplate, splitAtTags } from "../../formats/yaml/tags.js";

function inDoubleQuotes(text: string): string {
  const parts = splitAtTags(text).map((part, i) => (i % 2 === 1 ? part : quote(part).slice(1, -1)));
  return `"${parts.join("")}"`;
}

/** The text in the kind of quotes that needs no escape in a tag, or `undefined` if neither will do. */
function inCleanQuotes(text: string, prefersSingle: boolean): string | undefined {
  const double = inDoubleQuotes(text) === quote(text) ? quote(text) : undefined;
  const hasApostrophe = splitAtTags(text).some((part, i) => i % 2 === 1 && part.includes("'"));
  if (hasApostrophe || /[\p{C}\u2028\u2029]/u.test(text)) return double;
  return (prefersSingle ? undefined : double) ?? `'${text.replaceAll("'", "''")}'`;
}

/** On one line. Where no quotes will do, it is valid YAML only once the template has run. */
export function inQuotes(text: string): string {
  return inCleanQuotes(text, false) ?? inDoubleQuotes(text);
}

/** For a string that takes the place of one in quotes. */
export function requoted(text: string, prefersSingle: boolean): ScalarForm | undefined {
  const head = inCleanQuotes(text, prefersSingle);
  return head === undefined ? undefined : { head };
}

/** Like `formOf`, but a string with tags keeps their text, and is a string whatever they print. */
export function formWithTags(value: unknown, place: Place): ScalarForm {
  const form = formOf(value, place);
  if (typeof value !== "string" || form.lines || !isTemplate(value)) return form;
  return requoted(value, false) ?? blockOf(value) ?? { head: inDoubleQuotes(value) };
}
