// From other containers to tables and back. Each function here makes a copy.
import { ArgumentError } from "../errors.js";
import { describeType } from "../values/calling/coerce.js";
import { kindOf, type Kind } from "../values/kind.js";
import { isPropertyName, snapshotEntries } from "../values/views/entries.js";
import { viewOf } from "../values/views/view-of.js";
import { ABSENT, storageOf, type HashView } from "../values/views/view.js";
import { scan } from "./entry-arrays.js";
import { SMALL_LENGTH, Table } from "./table.js";

/** A new table with the entries and the identity mode of a hash of any kind. */
export function copyToTable<K = unknown, V = unknown>(hash: object, kind: Kind = kindOf(hash)): Table<K, V> {
  if (kind === "object") return new Table(snapshotEntries(hash, kind));
  const view = kind === "hash" ? storageOf(hash) : viewOf(hash, kind);
  if (view instanceof Table) return view.copy();
  return fill(new Table().blank<K, V>(view.comparesByIdentity), view.snapshot());
}

/** Whether key, value, key, value can be a table's entries as they stand. For a long list, asking is not worth it. */
export function areReadyEntries(entries: readonly unknown[]): boolean {
  if (entries.length > SMALL_LENGTH) return false;
  for (let slot = 0; slot < entries.length; slot += 2) {
    if (!isPropertyName(entries[slot]) || scan(entries, entries[slot]) !== slot) return false;
  }
  return true;
}

/** Sets key, value, key, value. */
export function fill<Target extends HashView>(target: Target, entries: readonly unknown[]): Target {
  for (let i = 0; i < entries.length; i += 2) target.set(entries[i], entries[i + 1]);
  return target;
}

/** Sets each pair, by the rules of `Hash[pairs]`: a lone key gets nil. */
export function fillFromPairs(target: HashView, pairs: Iterable<unknown>): void {
  let index = 0;
  for (const pair of pairs) {
    if (!Array.isArray(pair)) {
      throw new ArgumentError(`wrong element type ${describeType(pair)} at ${index} (expected array)`);
    }
    if (pair.length < 1 || pair.length > 2) {
      throw new ArgumentError(`invalid number of elements (${pair.length} for 1..2)`);
    }
    target.set(pair[0], pair[1]);
    index++;
  }
}

/** Sets one pair, by the stricter rules of `to_h`. */
export function setPair(table: Pick<Table, "set">, pair: unknown): void {
  if (!Array.isArray(pair)) throw new TypeError(`wrong element type ${describeType(pair)} (expected array)`);
  if (pair.length !== 2) {
    throw new ArgumentError(`element has wrong array length (expected 2, was ${pair.length})`);
  }
  table.set(pair[0], pair[1]);
}

export function keysOf<K>(table: Table<K, unknown>): K[] {
  const keys = new Array<K>(table.size);
  for (let i = 0, slot = 0; i < keys.length; slot += 2) if (table.isLive(slot)) keys[i++] = table.keyAt(slot);
  return keys;
}

export function valuesOf<V>(table: Table<unknown, V>): V[] {
  const values = new Array<V>(table.size);
  for (let i = 0, slot = 0; i < values.length; slot += 2) {
    if (table.isLive(slot)) values[i++] = table.valueAt(slot);
  }
  return values;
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

/** A table with every key hashed anew. Keys that have become equal keep the first place and the last value. */
export function rehashed<K, V>(table: Table<K, V>, byIdentity: boolean): Table<K, V> {
  return table.whileLocked(() => {
    // The values are read last, since a key's hashCode or eql may update or delete an entry.
    const slots = table.blank<K, number>(byIdentity);
    table.eachSlot((slot) => slots.set(table.keyAt(slot), slot));
    return slots.filter((_key, slot) => table.isLive(slot)).mapValues((slot) => table.valueAt(slot));
  });
}
