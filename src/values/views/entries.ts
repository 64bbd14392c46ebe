import { kindOf, type Kind, type PlainObject } from "../kind.js";
import { storageOf } from "./view.js";

export function isPropertyName(key: unknown): key is string | symbol {
  return typeof key === "string" || typeof key === "symbol";
}

export function hasOwnKey(object: object, key: unknown): key is string | symbol {
  return isPropertyName(key) && Object.prototype.propertyIsEnumerable.call(object, key);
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
  } else {
    object[key] = value;
  }
}

/**
 * Key, value, key, value, in a new array that is safe to keep while users' code runs. A set's members each have
 * the value `true`, and an instance of a class gives its own properties.
 */
export function snapshotEntries(container: object, kind: Kind = kindOf(container)): unknown[] {
  if (kind === "hash" || kind === "set") return storageOf(container).snapshot();
  if (kind === "map" || kind === "nativeSet") {
    const entries: unknown[] = [];
    (container as Map<unknown, unknown>).forEach((value, key) => {
      entries.push(key, kind === "map" ? value : true);
    });
    return entries;
  }
  const keys = ownKeys(container);
  const entries = new Array<unknown>(keys.length * 2);
  for (let i = 0; i < keys.length; i++) {
    entries[2 * i] = keys[i];
    entries[2 * i + 1] = (container as PlainObject)[keys[i]];
  }
  return entries;
}
