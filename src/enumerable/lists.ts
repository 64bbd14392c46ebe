// The methods of Ruby's Array that compare items as hash keys.
import { keysOf } from "../table/convert.js";
import { Table } from "../table/table.js";
import { conversionError } from "../values/calling/coerce.js";
import { isIterable } from "../values/kind.js";

function memberTable<T>(lists: readonly Iterable<T>[]): Table<T, true> {
  const table = new Table<T, true>();
  for (const list of lists) {
    if (!isIterable(list)) throw conversionError(list, "Array");
    for (const item of list) table.add(item, true);
  }
  return table;
}

export function union<T>(lists: readonly Iterable<T>[]): T[] {
  return keysOf(memberTable(lists));
}

export function intersection<T>(list: Iterable<T>, others: readonly Iterable<unknown>[]): T[] {
  const tables = others.map((other) => memberTable([other]));
  return union([[...list].filter((item) => tables.every((table) => table.has(item)))]);
}

export function difference<T>(list: Iterable<T>, others: readonly Iterable<unknown>[]): T[] {
  const unwanted = memberTable(others);
  return [...list].filter((item) => !unwanted.has(item));
}
