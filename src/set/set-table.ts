import { ArgumentError, RuntimeError } from "../errors.js";
import { Table } from "../table/table.js";
import { isHash, isIterable } from "../values/kind.js";
import { snapshotEntries } from "../values/views/entries.js";

/** A set's members are the keys, and every value is `true`. */
export class SetTable<T, V = true> extends Table<T, V> {
  protected override create<Key, Value>(): Table<Key, Value> {
    return new SetTable();
  }

  override additionError(): RuntimeError {
    return new RuntimeError("can't add a new item into set during iteration");
  }
}

/** What an argument that must be enumerable holds. A plain object is a hash, and so gives pairs. */
export function itemsOf<T>(items: Iterable<T>): Iterable<T> {
  if (isIterable(items)) return items;
  if (!isHash(items)) throw new ArgumentError("value must be enumerable");
  const entries = snapshotEntries(items);
  return Array.from({ length: entries.length / 2 }, (_, i) => [entries[2 * i], entries[2 * i + 1]] as T);
}
