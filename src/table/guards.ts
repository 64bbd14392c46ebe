import { FrozenError } from "../errors.js";
import { className } from "../values/class-name.js";
import { inspect } from "../values/inspect.js";
import { fill } from "./convert.js";
import type { Table } from "./table.js";

/** The table of a hash or set that is about to be changed. */
export function writable<K, V>(owner: { readonly table: Table<K, V> }): Table<K, V> {
  if (owner.table.frozen) throw frozenError(owner);
  return owner.table;
}

export function frozenError(receiver: object): FrozenError {
  return new FrozenError(`can't modify frozen ${className(receiver)}: ${inspect(receiver)}`, { receiver });
}

/** Hashes every key anew. Keys that have become equal keep the first place and the last value. */
export function rebuild<K, V>(table: Table<K, V>, identity: boolean): void {
  const rebuilt = table.fresh();
  if (identity) rebuilt.identity = true;
  table.takeOver(fill(rebuilt, table.flat()));
}
