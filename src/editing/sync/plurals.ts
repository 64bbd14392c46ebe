import { RubyHash } from "../../hash/index.js";
import { eql } from "../../values/comparing/equality.js";
import { inspect } from "../../values/printing/inspect.js";
import { isNil } from "../../values/scalars/nil.js";
import { bareValue } from "../data/source-scalar.js";
import { languageOf, localeInName, nameOf, rootOf, type NamedHash, type Roots } from "./locales.js";

const FORMS = ["zero", "one", "two", "few", "many", "other"];
/** Every language has used all of its everyday forms by this count. */
const EVERYDAY_COUNTS = 200;

/** Where the rules of rails-i18n have fewer forms than those of `Intl.PluralRules`. */
const FORMS_IN_RAILS = new Map([
  ["az", ["other"]],
  ["fa", ["other"]],
  ["gv", ["one", "other"]],
  ["he", ["one", "other"]],
  ["kn", ["other"]],
  ["mt", ["one", "few", "many", "other"]],
  ["pap", ["other"]],
]);

function hasOnlyForms(hash: RubyHash, forms: readonly string[]): boolean {
  return hash.keys().every((key) => forms.includes(nameOf(key)));
}

function hasForm(hash: unknown, form: string): boolean {
  return hash instanceof RubyHash && hash.keys().some((key) => nameOf(key) === form);
}

interface Language {
  /** The forms that its plural groups can have. Rails honours `zero` in every language. */
  readonly possible: readonly string[];
  /** The forms that Rails selects. French has `many` only for millions, and Czech for fractions. */
  readonly selected: readonly string[];
}

function languageNamed(name: string | undefined): Language | undefined {
  const tag = name && languageOf(name);
  if (!tag) return undefined;
  const inRails = FORMS_IN_RAILS.get(tag.toLowerCase());
  if (Intl.PluralRules.supportedLocalesOf(tag).length === 0)
    return inRails && { possible: FORMS, selected: inRails };
  const rules = new Intl.PluralRules(tag);
  const everyday = new Set(Array.from({ length: EVERYDAY_COUNTS }, (_, count) => rules.select(count)));
  return {
    possible: ["zero", ...rules.resolvedOptions().pluralCategories],
    selected: inRails ?? [...everyday, "other"],
  };
}

/** The language of what a file has under a top-level key. */
function languageFinder(file: NamedHash): (key: unknown) => Language | undefined {
  const ofFile = languageNamed(localeInName(file.fileName));
  // In a file that has no root, a key such as `id` is no language.
  const hasRoots = rootOf(file) !== undefined || !ofFile;
  return (key) => (hasRoots && languageNamed(nameOf(key))) || ofFile;
}

/** The forms of the source's language, and those that Rails selects in the target's, if that is known. */
interface Forms {
  readonly possible: readonly string[];
  readonly selected: readonly string[] | undefined;
}

/** Fits the plural groups of a source to the language of a target. */
export class Plurals {
  /** The source without the forms that the target has no use for. */
  readonly source = new RubyHash();
  /** The dotted paths of the groups that need a form which neither file has. */
  readonly incomplete: string[] = [];
  readonly lackedForms = new Set<string>();

  /** `source` has the target's root key, and `original` is the source as its file has it. */
  constructor(source: RubyHash, target: NamedHash, original: NamedHash, roots: Roots | undefined) {
    const [inSource, inTarget] = [original, target].map(languageFinder);
    for (const [key, theirs] of source) {
      if (!(theirs instanceof RubyHash)) {
        this.source.set(key, theirs);
        continue;
      }
      const possible = inSource(roots && eql(key, roots.target) ? roots.source : key)?.possible ?? FORMS;
      const forms = { possible, selected: inTarget(key)?.selected };
      this.source.set(key, this.fit(theirs, target.hash.get(key), forms, inspect(key)));
    }
  }

  private fit(theirs: unknown, mine: unknown, forms: Forms, path: string): unknown {
    if (!(theirs instanceof RubyHash)) return theirs;
    const mayBeGroup = hasOnlyForms(theirs, forms.possible);
    const isGroup = mayBeGroup && hasForm(theirs, "other");
    // One string serves for every count.
    if (isGroup && typeof bareValue(mine) === "string") return mine;
    if (!(mine instanceof RubyHash || isNil(bareValue(mine)))) return theirs;
    const own = mine instanceof RubyHash ? mine : new RubyHash();
    const isStarted = hasForm(own, "other");
    const { selected } = forms;
    if (!selected || !hasOnlyForms(own, FORMS) || !(isGroup || (mayBeGroup && isStarted))) {
      const fitted = new RubyHash();
      for (const [key, value] of theirs)
        fitted.set(key, this.fit(value, own.get(key), forms, `${path}.${inspect(key)}`));
      return fitted;
    }
    const lacked = ["two", "few", "many"].filter(
      (form) => selected.includes(form) && !hasForm(theirs, form) && !hasForm(own, form),
    );
    // `other` alone can be a choice in a menu.
    if (lacked.length > 0 && theirs.size > 1) {
      this.incomplete.push(path);
      for (const form of lacked) this.lackedForms.add(form);
    }
    // A group that does without `zero` is complete.
    const isUsed = (form: string): boolean => selected.includes(form) || (form === "zero" && !isStarted);
    return new RubyHash([...theirs].filter(([key]) => isUsed(nameOf(key))));
  }
}
