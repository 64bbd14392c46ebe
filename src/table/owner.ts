// How lower layers reach a RubyHash or RubySet, whose classes are above them.
import { FrozenError } from "../errors.js";
import { sharedSymbol } from "../process-wide.js";
import { className } from "../values/classes/class-name.js";
import { kindOf } from "../values/kind.js";
import { inspectNested } from "../values/printing/inspect.js";
import { TABLE } from "../values/views/view.js";
import { rehashed } from "./convert.js";
import type { Table } from "./table.js";

/** Marks an `IndifferentHash`. */
export const INDIFFERENT: unique symbol = sharedSymbol("indifferent");

export interface TableOwner<K = unknown, V = unknown> {
  readonly [TABLE]: Table<K, V>;
}

/**
 * A `"copy"` is what `dup` and `merge` give: it has the properties and the default of its model. A `"derived"` hash is
 * what `select` gives, and has neither.
 */
export type Likeness = "copy" | "derived";

/** The method by which a `RubyHash` makes each of its results, around a table. */
export const RESULT: unique symbol = sharedSymbol("result");

export interface ResultMaker extends TableOwner {
  [RESULT](table: Table, likeness: Likeness): ResultMaker;
}

/** Gives a new hash or set its entries. */
export function withTable<Owner extends TableOwner>(result: Owner, table: Table): Owner {
  (result as { [TABLE]: Table })[TABLE] = table;
  return result;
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
  return new FrozenError(`can't modify frozen ${className(receiver)}: ${inspectNested(receiver)}`, {
    receiver,
  });
}

/** Hashes every key anew. `method` is the caller's name in Ruby, for the error. */
export function rehash<Owner extends TableOwner>(owner: Owner, method: string, byIdentity: boolean): Owner {
  const table = writable(owner);
  table.checkIdle(`${method} during iteration`);
  table.takeOver(rehashed(table, byIdentity));
  return owner;
}
