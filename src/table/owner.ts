// How lower layers reach a RubyHash or RubySet, whose classes are above them.
import { FrozenError } from "../errors.js";
import { sharedSymbol } from "../process-wide.js";
import { className } from "../values/classes/class-name.js";
import { inspect } from "../values/printing/inspect.js";
import { kindOf } from "../values/kind.js";
import { TABLE } from "../values/views/view.js";
import { rehashed } from "./convert.js";
import type { Table } from "./table.js";

/** Marks an `IndifferentHash`. */
export const INDIFFERENT: unique symbol = sharedSymbol("indifferent");

export interface TableOwner<K = unknown, V = unknown> {
  readonly [TABLE]: Table<K, V>;
}

export function isIndifferent(value: unknown): boolean {
  return kindOf(value) === "hash" && INDIFFERENT in (value as object);
}

/** The table of a hash or set that is about to be changed. */
export function writable<K, V>(owner: TableOwner<K, V>): Table<K, V> {
  const table = owner[TABLE];
  if (table.isFrozen) throw frozenError(owner);
  return table;
}

/** Throws for a frozen array, or a frozen hash of any kind. */
export function checkUnfrozen(container: object): void {
  if (kindOf(container) === "hash") writable(container as TableOwner);
  else if (Object.isFrozen(container)) throw frozenError(container);
}

function frozenError(receiver: object): FrozenError {
  return new FrozenError(`can't modify frozen ${className(receiver)}: ${inspect(receiver)}`, { receiver });
}

/** Hashes every key anew. `method` is the caller's name in Ruby, for the error. */
export function rehash<Owner extends TableOwner>(owner: Owner, method: string, byIdentity: boolean): Owner {
  const table = writable(owner);
  table.checkIdle(`${method} during iteration`);
  table.takeOver(rehashed(table, byIdentity));
  return owner;
}
