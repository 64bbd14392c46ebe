// What a hash makes of the keys, values and hashes that it is given. Only a subclass makes anything of them.
import { copyToTable, fill } from "../table/convert.js";
import type { TableOwner } from "../table/owner.js";
import type { Table } from "../table/table.js";
import { kindOf } from "../values/kind.js";
import { TABLE, VIEW, type ABSENT, type HashView } from "../values/views/view.js";

/** The method by which a hash reads another whose entries it is about to take. */
export const INCOMING: unique symbol = Symbol("incoming");

/** The method by which a hash looks up its own keys in another. */
export const LOOKUP: unique symbol = Symbol("lookup");

/** The method that puts a table in a hash which converts as this one does, and is of its subclass only if it must be. */
export const CONVERTING_ALIKE: unique symbol = Symbol("converting alike");

export interface Converter<K = unknown, V = unknown> extends TableOwner<K, V> {
  [VIEW](): HashView<K, V>;
  [INCOMING](other: object): HashView<K, V>;
}

/** The view of a hash whose class overrides `convertKey` or `convertValue`. */
export class ConvertingView<K, V> implements HashView<K, V> {
  constructor(
    private readonly table: Table<K, V>,
    readonly keyForm: { convert(key: K): K }["convert"],
    readonly valueForm: (value: V) => V,
  ) {}

  get size(): number {
    return this.table.size;
  }

  get comparesByIdentity(): boolean {
    return this.table.comparesByIdentity;
  }

  get(key: K): V | typeof ABSENT {
    return this.table.get(this.keyForm(key));
  }

  set(key: K, value: V): void {
    this.table.set(this.keyForm(key), this.valueForm(value));
  }

  delete(key: K): void {
    this.table.delete(this.keyForm(key));
  }

  each(visit: (key: K, value: V) => unknown): void {
    this.table.each(visit);
  }

  snapshot(): unknown[] {
    return this.table.snapshot();
  }
}

export function converts(hash: Converter): boolean {
  return hash[VIEW]() !== hash[TABLE];
}

/** Whether two hashes have the same conversions, so that what one holds needs none for the other. */
export function convertAlike(hash: object, other: object): boolean {
  const shares = (hook: string): boolean => Reflect.get(hash, hook) === Reflect.get(other, hook);
  return kindOf(other) === "hash" && shares("convertKey") && shares("convertValue");
}

/** A new table with the entries of `other` as `hash` would hold them, in the identity mode of `other`. */
export function convertedCopy<K, V>(hash: Converter<K, V>, other: object): Table<K, V> {
  if (!converts(hash)) return copyToTable(other);
  const view = hash[VIEW]();
  const incoming = hash[INCOMING](other);
  const table = hash[TABLE].blank(incoming.comparesByIdentity);
  incoming.each((key, value) => table.set(view.keyForm(key) as K, view.valueForm(value)));
  return table;
}

/** Converts the entries that a new hash was made with, if its class converts. */
export function conform<H extends Converter>(hash: H): H {
  if (!converts(hash)) return hash;
  const entries = hash[TABLE].snapshot();
  hash[TABLE].clear();
  fill(hash[VIEW](), entries);
  return hash;
}
