import { ArgumentError } from "../errors.js";
import { describeType, requireHash } from "../values/coerce.js";
import { ABSENT, flatEntries, viewOf } from "../values/entries.js";
import { kindOf } from "../values/kind.js";
import { Table } from "./table.js";

/** The entries of a hash or set of any kind, for reading. One of ours gives its own table, not a copy. */
export function tableOf<K = unknown, V = unknown>(container: object): Table<K, V> {
  const kind = kindOf(container);
  if (kind === "object") return new Table(flatEntries(container, kind) as unknown[]);
  const view = kind === "hash" || kind === "set" ? viewOf(container) : undefined;
  if (view instanceof Table) return view;
  const table = new Table<K, V>();
  if (view?.identity) table.identity = true;
  return fill(table, flatEntries(container, kind));
}

/** The entries of an argument that must be a hash. */
export function tableOfArgument<K = unknown, V = unknown>(value: unknown): Table<K, V> {
  return tableOf(requireHash(value));
}

/** Sets key, value, key, value. */
export function fill<K, V>(table: Table<K, V>, flat: readonly unknown[]): Table<K, V> {
  for (let i = 0; i < flat.length; i += 2) table.set(flat[i] as K, flat[i + 1] as V);
  return table;
}

/** Sets each pair, by the rules of `Hash[pairs]`: a lone key gets nil. */
export function fillFromPairs<K, V>(table: Table<K, V>, pairs: Iterable<unknown>): Table<K, V> {
  let index = 0;
  for (const pair of pairs) {
    if (!Array.isArray(pair)) {
      throw new ArgumentError(`wrong element type ${describeType(pair)} at ${index} (expected array)`);
    }
    if (pair.length < 1 || pair.length > 2) {
      throw new ArgumentError(`invalid number of elements (${pair.length} for 1..2)`);
    }
    table.set(pair[0], pair[1]);
    index++;
  }
  return table;
}

/** Sets one pair, by the stricter rules of `to_h`. */
export function setPair<K, V>(table: Table<K, V>, pair: unknown): void {
  if (!Array.isArray(pair)) throw new TypeError(`wrong element type ${describeType(pair)} (expected array)`);
  if (pair.length !== 2) {
    throw new ArgumentError(`element has wrong array length (expected 2, was ${pair.length})`);
  }
  table.set(pair[0], pair[1]);
}

/** The keys (column 0) or the values (column 1). */
export function column<T>(table: Table, offset: 0 | 1): T[] {
  const flat = table.flat();
  const items = new Array<T>(flat.length >> 1);
  for (let i = 0; i < items.length; i++) items[i] = flat[2 * i + offset] as T;
  return items;
}

/** A table of the given keys that are there, in the order given. */
export function pick<K, V>(table: Table<K, V>, keys: readonly K[]): Table<K, V> {
  const part = table.blank();
  for (const key of keys) {
    const value = table.get(key);
    if (value !== ABSENT) part.set(key, value);
  }
  return part;
}
