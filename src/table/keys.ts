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

/** Finds a key by reading the slots from `start` to `end`. `codes` is absent where `===` decides every key. */
export function scan(
  entries: readonly unknown[],
  codes: readonly number[] | undefined,
  key: unknown,
  code: number,
  start: number,
  end: number,
): number {
  const wanted = directForm(key);
  if (codes === undefined) {
    if (code !== DIRECT) return NOT_FOUND;
    for (let slot = start; slot < end; slot += 2) if (entries[slot] === wanted) return slot;
    return NOT_FOUND;
  }
  for (let slot = start; slot < end; slot += 2) {
    const stored = entries[slot];
    if (codes[slot >> 1] !== code || stored === HOLE) continue;
    if (code === DIRECT ? directForm(stored) === wanted : eql(key, stored)) return slot;
  }
  return NOT_FOUND;
}
