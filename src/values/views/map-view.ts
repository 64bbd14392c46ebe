import { hashCodeOfKey } from "../comparing/hash-code.js";
import { countsByContent, normalKey, otherKeyForm } from "../comparing/same-key.js";
import { snapshotEntries } from "./entries.js";
import { ABSENT, NativeView } from "./view.js";

/** Ruby's `eql?`. It is handed in because it compares hashes through these very views. */
export type KeyRule = (a: unknown, b: unknown) => boolean;

/** A `Map` whose keys are found by its own rule alone: an object only by itself. */
export class ExactMapView extends NativeView {
  constructor(protected readonly map: Map<unknown, unknown>) {
    super();
  }

  get size(): number {
    return this.map.size;
  }

  get(key: unknown): unknown {
    const stored = this.keyForm(key);
    return this.map.has(stored) ? this.map.get(stored) : ABSENT;
  }

  set(key: unknown, value: unknown): void {
    this.map.set(this.keyForm(key), value);
  }

  delete(key: unknown): void {
    this.map.delete(this.keyForm(key));
  }

  snapshot(): unknown[] {
    return snapshotEntries(this.map);
  }
}

/** A `Map` as a hash. A key finds its own entry if there is one, and otherwise the first that is `eql` to it. */
export class MapView extends ExactMapView {
  /** The keys that count by content, by hash code. Built at the first lookup that needs it. */
  private keysByCode: Map<number, unknown[]> | undefined;
  /** The size that `keysByCode` is good for. Users' code may change the Map between two lookups. */
  private indexedSize = 0;

  constructor(
    map: Map<unknown, unknown>,
    private readonly eql: KeyRule,
  ) {
    super(map);
  }

  override keyForm(key: unknown): unknown {
    const { map } = this;
    if (typeof key === "string" || map.has(key)) return key;
    if (countsByContent(key)) return this.keysLike(key).find((stored) => this.holds(stored, key)) ?? key;
    const other = otherKeyForm(key);
    return map.has(other) ? other : key;
  }

  override set(key: unknown, value: unknown): void {
    const stored = this.keyForm(key);
    const isNew = !this.map.has(stored);
    if (isNew && this.keysByCode !== undefined) {
      if (countsByContent(stored)) this.keysLike(stored).push(stored);
      this.indexedSize++;
    }
    this.map.set(stored, value);
  }

  override delete(key: unknown): void {
    // Its key may stay in the index, since a lookup checks that the Map still has what it finds.
    if (this.map.delete(this.keyForm(key))) this.indexedSize--;
  }

  /** A key that is `eql` to another key of the Map, or `ABSENT`. No `RubyHash` could hold both. */
  twinKey(): unknown {
    for (const key of [...this.map.keys()]) if (!this.isFirstOfItsKind(key)) return key;
    return ABSENT;
  }

  /** True for just one of the keys that are `eql` to each other. */
  protected isFirstOfItsKind(key: unknown): boolean {
    if (countsByContent(key)) return this.keysLike(key).find((stored) => this.holds(stored, key)) === key;
    return Object.is(normalKey(key), key) || !this.map.has(normalKey(key));
  }

  private holds(stored: unknown, key: unknown): boolean {
    return this.eql(key, stored) && this.map.has(stored);
  }

  /** The stored keys with the same hash code as this one. */
  private keysLike(key: unknown): unknown[] {
    const code = hashCodeOfKey(key);
    if (this.keysByCode === undefined || this.indexedSize !== this.map.size) {
      const keys = [...this.map.keys()];
      const keysByCode = new Map<number, unknown[]>();
      for (const stored of keys)
        if (countsByContent(stored)) listIn(keysByCode, hashCodeOfKey(stored)).push(stored);
      this.keysByCode = keysByCode;
      this.indexedSize = keys.length;
    }
    return listIn(this.keysByCode, code);
  }
}

function listIn(lists: Map<number, unknown[]>, code: number): unknown[] {
  let list = lists.get(code);
  if (list === undefined) {
    list = [];
    lists.set(code, list);
  }
  return list;
}

/** A native `Set`, for reading and deleting. It has the `has`, `keys`, `delete` and `size` that `MapView` uses. */
export class NativeSetView extends MapView {
  constructor(set: object, eql: KeyRule) {
    super(set as Map<unknown, unknown>, eql);
  }

  /** Members that are `eql` count as one. A set has no values, so nothing is lost by that. */
  override get size(): number {
    let size = 0;
    for (const member of [...this.map.keys()]) if (this.isFirstOfItsKind(member)) size++;
    return size;
  }

  override twinKey(): unknown {
    return ABSENT;
  }

  override get(member: unknown): unknown {
    return this.map.has(this.keyForm(member)) ? true : ABSENT;
  }
}
