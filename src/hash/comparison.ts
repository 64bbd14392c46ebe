import { make } from "../factories.js";
import type { Table } from "../table/table.js";
import { containsEntries, equals } from "../values/comparing/equality.js";
import { kindOf } from "../values/kind.js";
import { viewOf } from "../values/views/view-of.js";
import { ABSENT, CONVERSION, STOP, TABLE } from "../values/views/view.js";
import type { Converting } from "./conversion.js";

/** The other hash as this one would hold it. It is copied only for a hash that converts. */
export function comparable(hash: Converting, other: object): object {
  const conversion = hash[CONVERSION]();
  return conversion.accepts(other) ? other : make.hash(conversion.tableOf(other));
}

export function isSubset(hash: Converting, other: object, { proper }: { proper: boolean }): boolean {
  const view = viewOf(hash);
  // Counting the keys of a plain object costs more than looking up a few.
  if (kindOf(other) !== "object" && viewOf(other).size < view.size) return false;
  const theirs = hash[CONVERSION]().lookupIn(other);
  const isMissing = (key: unknown, mine: unknown): boolean => {
    const value = theirs.get(key);
    return value === ABSENT || !equals(mine, view.valueForm(value));
  };
  if (findEntry(hash[TABLE], isMissing) !== undefined) return false;
  return !proper || viewOf(comparable(hash, other)).size > view.size;
}

export function isSuperset(hash: Converting, other: object, { proper }: { proper: boolean }): boolean {
  const part = viewOf(comparable(hash, other));
  const table = hash[TABLE];
  return table.size >= part.size + (proper ? 1 : 0) && containsEntries(table, part);
}

export function findEntry<K, V>(table: Table<K, V>, test: (key: K, value: V) => boolean): [K, V] | undefined {
  let found: [K, V] | undefined;
  table.each((key, value) => {
    if (!test(key, value)) return undefined;
    found = [key, value];
    return STOP;
  });
  return found;
}
