import { eql } from "../values/equality.js";
import { hashCode } from "../values/hash-code.js";
import { isObject, kindOf, methodOf } from "../values/kind.js";
import { isNil } from "../values/nil.js";
import { narrowInteger } from "../values/number.js";

/** Stands in the place of a deleted key. */
export const HOLE: unique symbol = Symbol("deleted");

/** The slot of a key that is not there. */
export const NOT_FOUND = -1;

/** The code of a key that JS's own `===` and `Map` already treat as Ruby would. */
export const DIRECT = 0;

/** `DIRECT`, or the hash code of a key that must be compared with `eql`. */
export function keyCode(key: unknown, identity: boolean | undefined): number {
  if (!isObject(key)) return isNil(key) || key !== key ? hashCode(key) || 1 : DIRECT;
  const kind = kindOf(key);
  const byContent = identity ? kind === "float" : kind !== "instance" || methodOf(key, "hashCode");
  return byContent ? hashCode(key) || 1 : DIRECT;
}

/** `1n` and `1` are one key. */
export function directForm(key: unknown): unknown {
  return typeof key === "bigint" ? narrowInteger(key) : key;
}

/** Whether a slot holds this key, which is in its direct form. `codes` is absent where `===` decides every key. */
export function isSameKey(
  entries: readonly unknown[],
  codes: readonly number[] | undefined,
  slot: number,
  key: unknown,
  code: number,
): boolean {
  const stored = entries[slot];
  if (codes === undefined) return stored === key;
  return (
    codes[slot >> 1] === code &&
    stored !== HOLE &&
    (code === DIRECT ? directForm(stored) === key : eql(key, stored))
  );
}

/** Finds a key by reading the slots from `start` to `end`. */
export function scan(
  entries: readonly unknown[],
  codes: readonly number[] | undefined,
  given: unknown,
  code: number,
  start: number,
  end: number,
): number {
  const key = directForm(given);
  for (let slot = start; slot < end; slot += 2) if (isSameKey(entries, codes, slot, key, code)) return slot;
  return NOT_FOUND;
}
