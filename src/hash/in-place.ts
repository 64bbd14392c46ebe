// Changes that run users' code as they go. That code may freeze the hash, or delete the entry that it was called
// for, so each write checks again.
import { fill } from "../table/convert.js";
import { writable, type TableOwner } from "../table/owner.js";
import type { Table } from "../table/table.js";
import { viewOf } from "../values/views/view-of.js";
import { TABLE } from "../values/views/view.js";

/** The table must be locked. */
export function updateAt<K, V>(hash: TableOwner<K, V>, slot: number, value: V): void {
  if (writable(hash).isLive(slot)) hash[TABLE].setAt(slot, value);
}

export function replaceValues<K, V>(hash: TableOwner<K, V>, block: (value: V) => V): void {
  const table = writable(hash);
  const view = viewOf<K, V>(hash);
  table.eachSlot((slot) => updateAt(hash, slot, view.valueForm(block(table.valueAt(slot)))));
}

/** Moves the entries one at a time as Ruby does, which decides their order and what a failure leaves. */
export function renameKeys<K>(hash: TableOwner<K>, rename: (key: K) => unknown): void {
  const table: Table = writable(hash);
  const view = viewOf(hash);
  const newKeys = table.blank();
  const entries = table.snapshot();
  for (let i = 0; i < entries.length; i += 2) {
    const key = entries[i] as K;
    const newKey = view.keyForm(rename(key));
    writable(hash);
    if (!newKeys.has(key)) table.delete(key);
    table.set(newKey, entries[i + 1]);
    newKeys.set(newKey, true);
  }
  table.closeHoles();
}

/** Replaces a part of the hash. New keys go first, so that an iteration refuses them before anything changes. */
export function replacePart(hash: TableOwner, oldKeys: readonly unknown[], after: Table): void {
  const table = writable(hash);
  after.each((key, value) => table.add(key, value));
  for (const key of oldKeys) if (!after.has(key)) table.delete(key);
  fill(table, after.snapshot());
}

/** A bang form that is all or nothing: it takes the entries of its plain form, and keeps its own settings. */
export function become<H extends TableOwner>(hash: H, plainForm: () => TableOwner): H {
  writable(hash).checkIdle("can't replace hash during iteration");
  const table = fill(hash[TABLE].blank(), plainForm()[TABLE].snapshot());
  writable(hash).takeOver(table);
  return hash;
}
