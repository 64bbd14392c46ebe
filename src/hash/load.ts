import { fill, fillFromPairs, tableOf } from "../table/convert.js";
import type { Table } from "../table/table.js";
import { conversionError, tryHash } from "../values/coerce.js";
import { isIterable, kindOf } from "../values/kind.js";

/** The hash that a source stands for, unless it is a plain object that iterates over pairs. */
export function hashIn(source: unknown): object | undefined {
  return kindOf(source) === "object" && isIterable(source) ? undefined : tryHash(source);
}

/** Fills a table as `Hash[source]` does: from a hash or pairs, without the default or identity mode. */
export function load<K, V>(table: Table<K, V>, source: unknown): Table<K, V> {
  const hash = hashIn(source);
  if (hash === undefined) {
    if (isIterable(source)) return fillFromPairs(table, source);
    const error = conversionError(source, "Hash");
    error.message += "; for a default value, use RubyHash.withDefault";
    throw error;
  }
  const entries = tableOf<K, V>(hash);
  if (entries.identity || table.identity || table.size > 0) return fill(table, entries.flat());
  const adopted = table.adopt(entries);
  // Only a hash of ours gives a table that is still in use.
  table.takeOver(adopted === entries && kindOf(hash) === "hash" ? entries.copy() : adopted);
  return table;
}
