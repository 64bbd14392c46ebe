import { RubyHash } from "../../hash/index.js";
import { eql } from "../../values/comparing/equality.js";
import { inspect } from "../../values/printing/inspect.js";
import { isNil } from "../../values/scalars/nil.js";
import { bareValue } from "../data/source-scalar.js";

const LANGUAGE_TAG = /^[a-z]{2,3}(?:-[a-z\d]{2,8})*$/i;

/** A key's text, which for a symbol is without its colon. */
export function nameOf(key: unknown): string {
  return inspect(key).replace(/^:/, "");
}

/** The language that a name such as `fi` or `pt_BR` stands for, if it stands for one. */
export function languageOf(name: string): string | undefined {
  const tag = name.replaceAll("_", "-");
  if (!LANGUAGE_TAG.test(tag)) return undefined;
  const [language] = tag.split("-");
  if (new Intl.DisplayNames("en", { type: "language" }).of(language) === language.toLowerCase())
    return undefined;
  // Portugal is the one region whose plurals differ from those of its language.
  return tag.toLowerCase() === "pt-pt" ? tag : language;
}

/** The part of `fi.yml` or `devise.fi.yml` before the extension, if it names a language. */
export function localeInName(fileName: string): string | undefined {
  const name = /([^.]+)\.(?:ya?ml|jsonc?|rb)(?:\.|$)/i.exec(fileName)?.[1];
  return name && languageOf(name) ? name : undefined;
}

export interface NamedHash {
  readonly hash: RubyHash;
  /** Without its folder. */
  readonly fileName: string;
}

/** The key that a file's contents are under: the only one, or the language that the file is named for. */
export function rootOf({ hash, fileName }: NamedHash): unknown {
  const locale = localeInName(fileName)?.replaceAll("_", "-").toLowerCase();
  const isLocale = (key: unknown): boolean => nameOf(key).replaceAll("_", "-").toLowerCase() === locale;
  const key = hash.size === 1 ? hash.keys()[0] : hash.keys().find(isLocale);
  const value = hash.get(key);
  return key !== undefined && (value instanceof RubyHash || isNil(bareValue(value))) ? key : undefined;
}

/** The root keys of two locale files, whose contents belong together. */
export interface Roots {
  readonly source: unknown;
  readonly target: unknown;
}

export function matchingRoots(source: NamedHash, target: NamedHash): Roots | undefined {
  const roots = { source: rootOf(source), target: rootOf(target) };
  if (roots.source === undefined || roots.target === undefined) return undefined;
  if (!(
    source.hash.get(roots.source) instanceof RubyHash || target.hash.get(roots.target) instanceof RubyHash
  ))
    return undefined;
  if (source.hash.size === 1 && target.hash.size === 1) return roots;
  // Among several roots only a language gets another's keys, and a root that both files have stays itself.
  if (!languageOf(nameOf(roots.target)) || source.hash.has(roots.target)) return undefined;
  const isOwnRoot = source.hash.size === 1 && !target.hash.has(roots.source);
  return isOwnRoot || languageOf(nameOf(roots.source)) ? roots : undefined;
}

export function withKeyRenamed(hash: RubyHash, from: unknown, to: unknown): RubyHash {
  return new RubyHash(
    Array.from(hash, ([key, value]): [unknown, unknown] => [eql(key, from) ? to : key, value]),
  );
}
