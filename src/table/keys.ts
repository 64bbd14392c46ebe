import { isHashedByContent } from "../values/hash-code.js";
import { kindOf } from "../values/kind.js";
import { isNil } from "../values/nil.js";
import { narrowInteger } from "../values/number.js";

/** Stands in the place of a deleted key. */
export const HOLE: unique symbol = Symbol("deleted");

/** Stands for the code of a key that was not hashed. */
export const NO_CODE = 0;

/** A hash code as tables keep it: positive, and small enough that no engine boxes it. */
export function toCode(hash: number): number {
  return hash & 0x3fffffff || 1;
}

/** Whether a key must be compared with `eql`. Any other key is plain: `isSamePlainKey` decides. */
export function needsEql(key: unknown, byIdentity: boolean): boolean {
  if (typeof key !== "object" || key === null) return isNil(key) || key !== key;
  // A Float is a value in Ruby, and has no identity of its own.
  return byIdentity ? kindOf(key) === "float" : isHashedByContent(key);
}

/** The form in which a plain key is searched for, since `1n` and `1` are one key. */
export function searchForm(key: unknown): unknown {
  return typeof key === "bigint" ? narrowInteger(key) : key;
}

/** `key` is in its search form. This runs no code of a user's. */
export function isSamePlainKey(stored: unknown, key: unknown): boolean {
  // Engines compile a comparison that has met only one type to a few instructions, and any other to a call.
  if (typeof key === "string") return typeof stored === "string" && stored === key;
  if (typeof key === "symbol") return typeof stored === "symbol" && stored === key;
  if (typeof key === "number" && typeof stored === "number") return stored === key;
  return searchForm(stored) === key;
}
