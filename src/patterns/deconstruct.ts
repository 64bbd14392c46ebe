// How a value shows its entries to a hash shape, and its items to an array shape.
import { membersHash, valuesOf, type Data } from "../data/data.js";
import { Draft } from "../deep/draft.js";
import { RubyHash, RubySet } from "../hash/index.js";
import { copyToTable } from "../table/convert.js";
import { isHash, kindOf, methodOf } from "../values/kind.js";
import { stringToSymbol } from "../values/scalars/symbol.js";
import { storedViewOf, viewOf } from "../values/views/view-of.js";
import { ABSENT, STOP, storageOf } from "../values/views/view.js";

type Name = string | symbol;

/** Nil for a value that has none. */
export type Items = readonly unknown[] | undefined;

export interface Entry {
  /** As it is stored. */
  readonly key: unknown;
  readonly value: unknown;
}

/** The hash that stands for a value, if any does. `names` are those that are wanted, unless all are. */
export function deconstructKeys(value: unknown, names: readonly Name[] | undefined): object | undefined {
  if (isHash(value)) return value;
  const own = methodOf(value, "deconstructKeys");
  if (own === undefined) return isData(value) ? membersHash(value) : undefined;
  const hash = own(names?.map(stringToSymbol));
  if (isHash(hash)) return hash;
  throw new TypeError("deconstruct_keys must return Hash");
}

export function deconstruct(value: unknown): Items {
  if (Array.isArray(value)) return value;
  const own = methodOf(value, "deconstruct");
  if (own === undefined) return isData(value) ? valuesOf(value) : undefined;
  const items = own();
  if (Array.isArray(items)) return items;
  throw new TypeError("deconstruct must return Array");
}

/** Ruby asks the value of a whole match for its items once, however many shapes are tried. */
export function deconstructOnce(value: unknown): () => Items {
  let known: { items: Items } | undefined;
  return () => (known ??= { items: deconstruct(value) }).items;
}

/** A string finds itself, or else its symbol. */
export function entryNamed(hash: object, name: Name): Entry | undefined {
  const view = viewOf(hash);
  const value = view.get(name);
  if (value !== ABSENT) return { key: view.keyForm(name), value };
  // The symbol is our guess, so a subclass's `convertKey`, which may take only strings, is not asked about it.
  const key = stringToSymbol(name);
  const stored = storedViewOf(hash).get(key);
  return stored === ABSENT ? undefined : { key, value: stored };
}

/** The first entry of the hash that is none of these. */
export function otherEntry(hash: object, entries: readonly Entry[]): Entry | undefined {
  const named = new RubySet(entries.map(({ key }) => key));
  let other: Entry | undefined;
  viewOf(hash).each((key, value) => {
    if (!named.includes(key)) other = { key, value };
    return other && STOP;
  });
  return other;
}

/** As in Ruby, it is a `dup` without these entries, and so has the class and the default of a `RubyHash`. */
export function otherEntries(hash: object, entries: readonly Entry[]): object {
  const others = kindOf(hash) === "hash" ? Draft.copyOf(hash).finish() : new RubyHash(copyToTable(hash));
  for (const { key } of entries) storageOf(others).delete(key);
  return others;
}

function isData(value: unknown): value is Data {
  return kindOf(value) === "data";
}
