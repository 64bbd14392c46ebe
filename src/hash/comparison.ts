import { make } from "../factories.js";
import type { Table } from "../table/table.js";
import { containsEntries, equals } from "../values/equality.js";
import { kindOf } from "../values/kind.js";
import { viewOf } from "../values/view-of.js";
import { STOP, TABLE, VIEW, type HashView } from "../values/view.js";
import { convertedCopy, converts, LOOKUP, type Converter } from "./conversion.js";

interface Comparer extends Converter {
  [LOOKUP](other: object): Pick<HashView, "get">;
}

/** The other hash as this one would hold it. It is copied only for a hash that converts. */
export function comparable(hash: Converter, other: object): object {
  return converts(hash) && other !== hash ? make.hash(convertedCopy(hash, other)) : other;
}

export function isSubset(hash: Comparer, other: object, { proper }: { proper: boolean }): boolean {
  const view = hash[VIEW]();
  // Counting the keys of a plain object costs more than looking up a few.
  if (kindOf(other) !== "object" && viewOf(other).size < view.size) return false;
  const same = (mine: unknown, theirs: unknown): boolean => equals(mine, view.valueForm(theirs));
  if (!containsEntries(hash[LOOKUP](other), hash[TABLE], same)) return false;
  return !proper || viewOf(comparable(hash, other)).size > view.size;
}

export function isSuperset(hash: Converter, other: object, { proper }: { proper: boolean }): boolean {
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
