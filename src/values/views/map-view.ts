import { hashCodeOfKey, isHashedByContent } from "../hash-code.js";
import { isNil } from "../nil.js";
import { narrowInteger } from "../number.js";
import { snapshotEntries } from "./entries.js";
import { ABSENT, NativeView } from "./view.js";

/** Ruby's `eql?`. It is handed in because it compares hashes through these very views. */
export type KeyRule = (a: unknown, b: unknown) => boolean;

/** The other JS value that is the same Ruby value: `1n` for `1`, `null` for `undefined`. Else the key itself. */
function otherForm(key: unknown): unknown {
  if (isNil(key)) return key === null ? undefined : null;
  if (typeof key === "bigint") return narrowInteger(key);
  return Number.isSafeInteger(key) ? BigInt(key as number) : key;
}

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
    if (isHashedByContent(key)) return this.keysLike(key).find((stored) => this.holds(stored, key)) ?? key;
    const other = otherForm(key);
    return map.has(other) ? other : key;
  }

  override set(key: unknown, value: unknown): void {
    const stored = this.keyForm(key);
    const isNew = !this.map.has(stored);
    if (isNew && this.keysByCode !== undefined) {
      if (isHashedByContent(stored)) this.keysLike(stored).push(stored);
      this.indexedSize++;
    }
    this.map.set(stored, value);
  }

  /** A key that is `eql` to another key of the Map, or `ABSENT`. No `RubyHash` could hold both. */
  twinKey(): unknown {
    for (const key of [...this.map.keys()]) if (!this.isFirstOfItsKind(key)) return key;
    return ABSENT;
  }

  /** True for just one of the keys that are `eql` to each other. */
  protected isFirstOfItsKind(key: unknown): boolean {
    if (isHashedByContent(key)) return this.keysLike(key).find((stored) => this.holds(stored, key)) === key;
    return !(
      (key === null || typeof key === "bigint") &&
      otherForm(key) !== key &&
      this.map.has(otherForm(key))
    );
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
        if (isHashedByContent(stored)) listIn(keysByCode, hashCodeOfKey(stored)).push(stored);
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

/** A native `Set`, for reading. It has the `has`, `keys` and `size` that `MapView` searches with. */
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
