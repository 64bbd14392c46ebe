// What a hash makes of the keys, values and hashes that it is given. Only a subclass makes anything of them.
import { copyToTable, fill } from "../table/convert.js";
import type { TableOwner } from "../table/owner.js";
import { Table } from "../table/table.js";
import { kindOf } from "../values/kind.js";
import { storedViewOf, viewOf } from "../values/views/view-of.js";
import { CONVERSION, type ABSENT, type Converter, type HashView } from "../values/views/view.js";

/** A hash as seen by the code that writes many entries to it. */
export interface Converting<K = unknown, V = unknown> extends TableOwner<K, V> {
  [CONVERSION](): Conversion<K, V>;
}

/** The two methods that a subclass overrides. */
export interface Hooks<K, V> {
  convertKey(key: K): K;
  convertValue(value: V): V;
}

export type Lookup = Pick<HashView, "get">;

/** How one hash converts. This class changes nothing, and serves all the hashes that override neither hook. */
export class Conversion<K = unknown, V = unknown> implements Converter {
  get isNone(): boolean {
    return true;
  }

  /** Whether the entries of another hash are known to need no converting. */
  accepts(_other: object): boolean {
    return true;
  }

  over(storage: HashView<K, V>): HashView<K, V> {
    return storage;
  }

  incoming(other: object): HashView<K, V> {
    return viewOf(other);
  }

  /** Finds converted keys in another hash. */
  lookupIn(other: object): Lookup {
    return storedViewOf(other);
  }

  /** A new table with the converted entries of another hash, in the identity mode of that hash. */
  tableOf(other: object): Table<K, V> {
    return copyToTable(other);
  }

  /** Converts the entries of a new table. */
  applyTo(_table: Table<K, V>): void {}

  /** Copies those values of a new table that a hash does not share with the one that they came from. */
  unshare(table: Table<K, V>): Table<K, V> {
    return table;
  }
}

export const NO_CONVERSION = new Conversion();

/** It calls the hooks on the hash itself, even when it fills a copy, which may lack the fields that they read. */
export class HookedConversion<K, V> extends Conversion<K, V> {
  protected readonly hooks: Hooks<K, V>;

  constructor(hash: object) {
    super();
    this.hooks = hash as Hooks<K, V>;
  }

  override get isNone(): boolean {
    return false;
  }

  override accepts(other: object): boolean {
    if (kindOf(other) !== "hash") return false;
    const { convertKey, convertValue } = other as Hooks<K, V>;
    return convertKey === this.hooks.convertKey && convertValue === this.hooks.convertValue;
  }

  override over(storage: HashView<K, V>): HashView<K, V> {
    return new ConvertingView(storage, this.hooks);
  }

  override lookupIn(other: object): Lookup {
    if (this.accepts(other)) return storedViewOf(other);
    const entries = viewOf<K>(other);
    const table = new Table().blank<K, unknown>(entries.comparesByIdentity);
    entries.each((key, value) => table.set(this.hooks.convertKey(key), value));
    return table;
  }

  override tableOf(other: object): Table<K, V> {
    const incoming = this.incoming(other);
    const table = new Table().blank<K, V>(incoming.comparesByIdentity);
    const view = this.over(table);
    incoming.each((key, value) => view.set(key, value));
    return table;
  }

  override applyTo(table: Table<K, V>): void {
    const entries = table.snapshot();
    table.clear();
    fill(this.over(table), entries);
  }
}

class ConvertingView<K, V> implements HashView<K, V> {
  constructor(
    private readonly storage: HashView<K, V>,
    private readonly hooks: Hooks<K, V>,
  ) {}

  get size(): number {
    return this.storage.size;
  }

  get comparesByIdentity(): boolean {
    return this.storage.comparesByIdentity;
  }

  keyForm(key: K): K {
    return this.hooks.convertKey(key);
  }

  valueForm(value: V): V {
    return this.hooks.convertValue(value);
  }

  get(key: K): V | typeof ABSENT {
    return this.storage.get(this.keyForm(key));
  }

  set(key: K, value: V): void {
    this.storage.set(this.keyForm(key), this.valueForm(value));
  }

  delete(key: K): void {
    this.storage.delete(this.keyForm(key));
  }

  each(visit: (key: K, value: V) => unknown): void {
    this.storage.each(visit);
  }

  snapshot(): unknown[] {
    return this.storage.snapshot();
  }
}
