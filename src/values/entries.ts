import { kindOf, type Kind, type PlainObject } from "./kind.js";

/** What a lookup gives for a missing key, where `undefined` could be a stored value. */
export const ABSENT: unique symbol = Symbol.for("ruby-hash.absent");

/** The table of a branded hash or set, which may belong to another copy of this library. */
export interface HashView {
  readonly identity?: boolean;
  /** Key, value, key, value. It may be the storage itself: read it at once, and never write to it. */
  flat(): readonly unknown[];
  /** The form in which this kind of hash holds a key. */
  keyForm(key: unknown): unknown;
  /** The value under a key, or `ABSENT`. */
  get(key: unknown): unknown;
  set(key: unknown, value: unknown): void;
  delete(key: unknown): unknown;
}

export function viewOf(branded: object): HashView {
  return (branded as { table: HashView }).table;
}

export function hasOwnKey(object: object, key: unknown): key is string | symbol {
  return isPropertyName(key) && Object.prototype.propertyIsEnumerable.call(object, key);
}

export function isPropertyName(key: unknown): key is string | symbol {
  return typeof key === "string" || typeof key === "symbol";
}

/** A plain object's keys as a hash: its own enumerable strings, then symbols. */
export function ownKeys(object: object): (string | symbol)[] {
  const keys: (string | symbol)[] = Object.keys(object);
  const symbols = Object.getOwnPropertySymbols(object);
  for (let i = 0; i < symbols.length; i++) if (hasOwnKey(object, symbols[i])) keys.push(symbols[i]);
  return keys;
}

/** Assigns as data, also under `__proto__` or a name that a frozen `Object.prototype` holds. */
export function setOwn(object: PlainObject, key: string | symbol, value: unknown): void {
  if (key in Object.prototype) {
    Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  } else object[key] = value;
}

/** Key, value, key, value, for a hash of any kind. A set's members each have the value `true`. */
export function flatEntries(container: object, kind: Kind = kindOf(container)): readonly unknown[] {
  if (kind === "hash" || kind === "set") return viewOf(container).flat();
  if (kind === "map" || kind === "nativeSet") {
    const flat: unknown[] = [];
    (container as Map<unknown, unknown>).forEach((value, key) => flat.push(key, kind !== "map" || value));
    return flat;
  }
  const keys = ownKeys(container);
  const flat = new Array<unknown>(keys.length * 2);
  for (let i = 0; i < keys.length; i++) {
    flat[2 * i] = keys[i];
    flat[2 * i + 1] = (container as PlainObject)[keys[i]];
  }
  return flat;
}

/** The same, safe to keep while users' code runs. */
export function snapshotEntries(container: object, kind: Kind = kindOf(container)): readonly unknown[] {
  const flat = flatEntries(container, kind);
  return kind === "hash" ? flat.slice() : flat;
}
