import { countsByContent, isSameKey } from "../values/comparing/same-key.js";
import { isNil } from "../values/scalars/nil.js";

/** Stands in the place of a deleted key. */
export const HOLE: unique symbol = Symbol("deleted");

/** Stands for the code of a key that was not hashed. */
export const NO_CODE = 0;

/** A hash code as tables keep it: positive, and small enough that no engine boxes it. */
export function toCode(hash: number): number {
  return hash & 0x3fffffff || 1;
}

/** `===` does not always find these, so a table searches for them as for a key that counts by content. */
export function isNilOrNaN(key: unknown): boolean {
  return isNil(key) || key !== key;
}

/** Whether a key must be compared with `eql`. Any other key is plain: `isSamePlainKey` decides. */
export function needsEql(key: unknown, byIdentity: boolean): boolean {
  return isNilOrNaN(key) || countsByContent(key, byIdentity);
}

/** `isSameKey`, for a plain key in its normal form. */
export function isSamePlainKey(stored: unknown, key: unknown): boolean {
  // Engines compile a comparison that has met only one type to a few instructions, and any other to a call.
  if (typeof key === "string") return isString(stored, key);
  if (typeof key === "symbol") return isSymbol(stored, key);
  if (typeof key === "number" && typeof stored === "number") return stored === key;
  return isSameKey(key, stored);
}

export function isString(stored: unknown, key: string): boolean {
  return typeof stored === "string" && stored === key;
}

export function isSymbol(stored: unknown, key: symbol): boolean {
  return typeof stored === "symbol" && stored === key;
}
