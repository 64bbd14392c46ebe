import deepEqual from "fast-deep-equal/es6/index.js";
import { make } from "../factories.js";
import type { Table } from "../table/table.js";
import { ABSENT } from "./entries.js";
import { isHashKind, isObject, isSetKind, kindOf, methodOf } from "./kind.js";
import { isNil, isTruthy } from "./nil.js";
import { isInteger, numericValue } from "./number.js";
import { Trail } from "./trail.js";

type Rule = (a: unknown, b: unknown) => boolean;

/**
 * Ruby's `eql?`, the rule for keys: by content, and an Integer is never a Float.
 * @example
 * [eql([1, "a"], [1, "a"]), eql(1, float(1))]; // => [true, false]
 */
export function eql(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (isObject(a)) return sameObjects(a, b, eql);
  if (isNil(a)) return isNil(b);
  // NaN finds itself as a key.
  return a !== a ? b !== b : isInteger(a) && isInteger(b) && a == b;
}

/**
 * Ruby's `==`: by content, and numbers by value.
 * @example
 * [equals({ a: 1 }, { a: float(1) }), equals(1, "1")]; // => [true, false]
 */
export function equals(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  const number = numericValue(a);
  // Loose equality compares a bigint with a number exactly.
  if (number !== undefined) return number == numericValue(b);
  return isObject(a) ? sameObjects(a, b, equals) : isNil(a) && isNil(b);
}

// Module-wide, so that a cycle through a user's eql() or equals() is seen too.
const eqlTrail = new Trail();
const equalsTrail = new Trail();

function sameObjects(a: object, b: unknown, same: Rule): boolean {
  const trail = same === eql ? eqlTrail : equalsTrail;
  // As in Ruby, a pair that is already being compared counts as equal.
  if (!trail.enter(a, b)) return true;
  try {
    return sameContents(a, b, same);
  } finally {
    trail.leave();
  }
}

function sameContents(a: object, b: unknown, same: Rule): boolean {
  if (Array.isArray(a)) return Array.isArray(b) && sameItems(a, b, same);
  const kind = kindOf(a);
  if (kind === "instance") {
    const own = (same === eql ? methodOf(a, "eql") : undefined) ?? methodOf(a, "equals");
    return isTruthy(own?.(b));
  }
  if (!isObject(b)) return false;
  const otherKind = kindOf(b);
  if (isHashKind(kind)) return isHashKind(otherKind) && sameEntries(a, b, same);
  if (isSetKind(kind)) return isSetKind(otherKind) && sameEntries(a, b, same);
  if (kind !== otherKind) return false;
  // deepEqual wants one constructor, which values from two realms or two copies of this library lack.
  if (kind === "float" || (kind === "date" && a.constructor !== b.constructor)) return +a === +b;
  return deepEqual(a, b);
}

function sameItems(a: readonly unknown[], b: readonly unknown[], same: Rule): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !same(a[i], b[i])) return false;
  return true;
}

function sameEntries(a: object, b: object, same: Rule): boolean {
  const mine = make.table(a);
  const theirs = make.table(b);
  if (mine.size !== theirs.size || (mine.size > 0 && mine.identity !== theirs.identity)) return false;
  return containsEntries(theirs, mine, same);
}

/** Whether every entry of `part` is in `whole`, with a value that is the `same`. */
export function containsEntries(whole: Table, part: Table, same: Rule = equals): boolean {
  const flat = part.flat();
  for (let i = 0; i < flat.length; i += 2) {
    // Equality must be symmetric, so here a symbol does not find an indifferent hash's string.
    const value = Object.is(whole.keyFor(flat[i]), flat[i]) ? whole.get(flat[i]) : ABSENT;
    if (value === ABSENT || !same(flat[i + 1], value)) return false;
  }
  return true;
}
