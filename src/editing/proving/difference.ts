import { TaggedCollection } from "../../formats/yaml/generate.js";
import { dependsOnQuotes } from "../../formats/yaml/scalar-form.js";
import { isTemplate } from "../../formats/yaml/tags.js";
import { RubyHash, RubySet } from "../../hash/index.js";
import { eql } from "../../values/comparing/equality.js";
import { numericValue } from "../../values/scalars/number.js";
import { bareValue, SourceScalar, type Written } from "../data/source-scalar.js";

export type ScalarTest = (a: unknown, b: unknown) => boolean;

const DECIMAL = /^\d+\.\d+$/;
/** Ruby reads `0,1` and `22:22` as numbers, and most other readers as text. */
const NUMBER_TO_RUBY_ALONE = /^[-+]?\d+[,:]/;

function writtenOf(scalar: unknown): Written | undefined {
  return scalar instanceof SourceScalar ? scalar.written : undefined;
}

export function haveSameValue(a: unknown, b: unknown): boolean {
  return eql(bareValue(a), bareValue(b)) && writtenOf(a)?.unknownTag === writtenOf(b)?.unknownTag;
}

/** What a number says that its value does not. */
function surplusOf(scalar: unknown): string | undefined {
  if (!(scalar instanceof SourceScalar) || numericValue(scalar.value) === undefined) return undefined;
  return NUMBER_TO_RUBY_ALONE.test(scalar.text) ? scalar.text : scalar.longNumber;
}

/** Whether it is text here, but not to every reader, as `1e3` is with neither quotes nor a tag. */
function isDisputedText(scalar: unknown): boolean {
  const written = writtenOf(scalar);
  if (!written?.isPlain || written.form?.head.startsWith("!")) return false;
  return typeof bareValue(scalar) === "string" && dependsOnQuotes(written.text);
}

/** Some scalars have one value here and still say different things, as the versions `3.1` and `3.10` do. */
function haveSameMeaning(a: unknown, b: unknown): boolean {
  const [first, second] = [writtenOf(a), writtenOf(b)];
  if (!haveSameValue(a, b) || first?.isConditional || second?.isConditional) return false;
  if (isDisputedText(a) !== isDisputedText(b)) return false;
  if (first && first.text === second?.text)
    return first.isPlain === second.isPlain || !isTemplate(first.text);
  if (surplusOf(a) !== surplusOf(b)) return false;
  if (!first || !second) return true;
  const texts = [first.text, second.text];
  // `010` is 8 to Ruby, and 10 in YAML 1.2.
  if (bareValue(a) instanceof Date || texts.some((text) => /^[-+]?0\d/.test(text))) return false;
  return !texts.every((text) => DECIMAL.test(text));
}

/** The path to the first place where two values differ. The order of keys does not count. */
export function firstDifference(
  a: unknown,
  b: unknown,
  test: ScalarTest = haveSameValue,
): unknown[] | undefined {
  if (a === b) return undefined;
  if (a instanceof TaggedCollection && b instanceof TaggedCollection) {
    return a.tag === b.tag ? firstDifference(a.content, b.content, test) : [];
  }
  if (a instanceof RubySet && b instanceof RubySet) return firstDifference([...a], [...b], test) && [];
  if (Array.isArray(a) && Array.isArray(b)) {
    if (a.length !== b.length) return [];
    for (let i = 0; i < a.length; i++) {
      const path = firstDifference(a[i], b[i], test);
      if (path) return [i, ...path];
    }
    return undefined;
  }
  if (!(a instanceof RubyHash && b instanceof RubyHash)) return test(a, b) ? undefined : [];
  for (const [key, value] of a) {
    const path = b.has(key) ? firstDifference(value, b.get(key), test) : [];
    if (path) return [key, ...path];
  }
  return a.size === b.size ? undefined : [b.keys().find((key) => !a.has(key))];
}

/** Whether text that says `a` can stay as it is where `b` is wanted: `yes` can stay for `true`. */
export function saysTheSame(a: unknown, b: unknown): boolean {
  return firstDifference(a, b, haveSameMeaning) === undefined;
}
