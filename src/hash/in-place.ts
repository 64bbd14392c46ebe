import { fill } from "../table/convert.js";
import { writable } from "../table/guards.js";
import { NOT_FOUND } from "../table/keys.js";
import type { Table } from "../table/table.js";
import { isTruthy } from "../values/nil.js";

// A block may freeze the hash or delete the entry that it was called for, so each write checks again.

interface Owner<K, V> {
  readonly table: Table<K, V>;
}

/** Removes the entries for which the block's truth is `unwanted`, and tells whether the hash got smaller. */
export function removeWhere<K, V>(
  hash: Owner<K, V>,
  block: (key: K, value: V) => unknown,
  unwanted: boolean,
): boolean {
  const table = writable(hash);
  const { size } = table;
  table.eachSlot((slot) => {
    if (isTruthy(block(table.keyAt(slot), table.valueAt(slot))) !== unwanted) return;
    if (writable(hash).isLive(slot)) table.deleteAt(slot);
  });
  return table.size < size;
}

function updateAt<K, V>(hash: Owner<K, V>, slot: number, value: V): void {
  if (writable(hash).isLive(slot)) hash.table.setAt(slot, value);
}

export function replaceValues<V>(
  hash: Owner<unknown, unknown> & Owner<unknown, V>,
  block: (value: V) => unknown,
): void {
  const table = writable<unknown, V>(hash);
  table.eachSlot((slot) => updateAt<unknown, unknown>(hash, slot, block(table.valueAt(slot))));
}

/** Moves the entries one at a time as Ruby does, which decides their order and what a failure leaves. */
export function renameKeys<K, V>(hash: Owner<K, V>, rename: (key: K) => unknown): void {
  const table: Table = writable(hash);
  const newKeys = table.blank();
  for (const [key, value] of [...hash.table.cursor()]) {
    const newKey = rename(key);
    writable(hash);
    if (!newKeys.has(key)) table.delete(key);
    table.set(newKey, value);
    newKeys.set(newKey, true);
  }
}

export function mergeInto<K, V>(
  hash: Owner<K, V>,
  other: Table<K, V>,
  resolve?: (key: K, mine: V, theirs: V) => V,
): void {
  const { table } = hash;
  other.each((key, theirs) => {
    const slot = resolve ? table.find(key) : NOT_FOUND;
    if (!resolve || slot === NOT_FOUND) return table.set(key, theirs);
    table.whileLocked(() => updateAt(hash, slot, resolve(table.keyAt(slot), table.valueAt(slot), theirs)));
  });
}

/** Replaces a part of the hash. New keys go first, so that an iteration refuses them before anything changes. */
export function replacePart<K, V>(hash: Owner<K, V>, before: Table<K, V>, after: Table<K, V>): void {
  const table = writable(hash);
  after.each((key, value) => table.ensure(key, value));
  before.each((key) => after.has(key) || table.delete(key));
  fill(table, after.flat());
}
