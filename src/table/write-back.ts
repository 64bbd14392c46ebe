import { requireHash } from "../values/coerce.js";
import { isPropertyName, setOwn } from "../values/entries.js";
import { inspect } from "../values/inspect.js";
import { kindOf, type PlainObject } from "../values/kind.js";
import { tableOf } from "./convert.js";
import { frozenError } from "./guards.js";
import type { Table } from "./table.js";

export function checkUnfrozen(container: object): void {
  const frozen =
    kindOf(container) === "hash"
      ? (container as { isFrozen(): boolean }).isFrozen()
      : Object.isFrozen(container);
  if (frozen) throw frozenError(container);
}

/** Ruby's `hash[key] = value`, on a hash of any kind. */
export function storeIn(hash: object, key: unknown, value: unknown): void {
  if (kindOf(hash) !== "object") (hash as Map<unknown, unknown>).set(key, value);
  else if (isPropertyName(key)) setOwn(hash as PlainObject, key, value);
  else throw new TypeError(`a plain object cannot hold the key ${inspect(key)}; use a RubyHash`);
}

/** Lets `change` add and update entries in a hash of any kind. */
export function changeInPlace<K, V>(given: unknown, change: (table: Table<K, V>) => void): void {
  const hash = requireHash(given);
  checkUnfrozen(hash);
  const table = tableOf<K, V>(hash);
  change(table);
  if (table !== (hash as { table?: unknown }).table) table.each((key, value) => storeIn(hash, key, value));
}
