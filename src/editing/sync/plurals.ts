import { RubyHash } from "../../hash/index.js";
import { inspect } from "../../values/printing/inspect.js";
import { isNil } from "../../values/scalars/nil.js";
import { bareValue } from "../data/source-scalar.js";
import { languageOf, localeInName, nameOf, rootOf, type NamedHash } from "./locales.js";

const FORMS = ["zero", "one", "two", "few", "many", "other"];
/** Every language has used all of its everyday forms by this count. */
const EVERYDAY_COUNTS = 200;

function hasOnlyForms(hash: RubyHash): boolean {
  return hash.keys().every((key) => FORMS.includes(nameOf(key)));
}

function hasForm(hash: unknown, form: string): boolean {
  return hash instanceof RubyHash && hash.keys().some((key) => nameOf(key) === form);
}

export function isPluralGroup(hash: RubyHash): boolean {
  return hasOnlyForms(hash) && hasForm(hash, "other");
}

interface Language {
  readonly forms: readonly string[];
  /** Those of `two`, `few` and `many` that Rails asks for. French has `many` only for millions, and Czech for fractions. */
  readonly counted: readonly string[];
}

function languageNamed(name: string | undefined): Language | undefined {
  const tag = name && languageOf(name);
  if (!tag || Intl.PluralRules.supportedLocalesOf(tag).length === 0) return undefined;
  const rules = new Intl.PluralRules(tag);
  const used: string[] = Array.from({ length: EVERYDAY_COUNTS }, (_, count) => rules.select(count));
  const counted = ["two", "few", "many"].filter((form) => used.includes(form));
  return { forms: rules.resolvedOptions().pluralCategories, counted };
}

/** Fits the plural groups of a source to the language of a target. */
export class Plurals {
  /** The source without the forms that the target has no use for. */
  readonly source = new RubyHash();
  /** The dotted paths of the groups that need a form which neither file has. */
  readonly incomplete: string[] = [];
  readonly lackedForms = new Set<string>();

  constructor(source: RubyHash, target: NamedHash) {
    const ofFile = languageNamed(localeInName(target.fileName));
    // In a file that has no root, a key such as `id` is no language.
    const hasRoots = rootOf(target) !== undefined || !ofFile;
    for (const [key, theirs] of source) {
      const language = (hasRoots && theirs instanceof RubyHash && languageNamed(nameOf(key))) || ofFile;
      this.source.set(
        key,
        language ? this.fit(theirs, target.hash.get(key), language, inspect(key)) : theirs,
      );
    }
  }

  private fit(theirs: unknown, mine: unknown, language: Language, path: string): unknown {
    if (!(theirs instanceof RubyHash) || !(mine instanceof RubyHash || isNil(bareValue(mine)))) return theirs;
    const own = mine instanceof RubyHash ? mine : new RubyHash();
    const isStarted = isPluralGroup(own);
    if (!hasOnlyForms(theirs) || !hasOnlyForms(own) || !(isStarted || isPluralGroup(theirs))) {
      const fitted = new RubyHash();
      for (const [key, value] of theirs)
        fitted.set(key, this.fit(value, own.get(key), language, `${path}.${inspect(key)}`));
      return fitted;
    }
    const lacked = language.counted.filter((form) => !hasForm(theirs, form) && !hasForm(own, form));
    // `other` alone can be a choice in a menu.
    if (lacked.length > 0 && theirs.size > 1) {
      this.incomplete.push(path);
      for (const form of lacked) this.lackedForms.add(form);
    }
    // Rails honours `zero` in every language, but a group that does without it is complete.
    const isUsed = (form: string): boolean =>
      language.forms.includes(form) || (form === "zero" && !isStarted);
    return new RubyHash([...theirs].filter(([key]) => isUsed(nameOf(key))));
  }
}
