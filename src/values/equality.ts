import deepEqual from "fast-deep-equal/es6/index.js";
import { ABSENT, comparesByIdentity, flatEntries, hasOwnKey, viewOf } from "./entries.js";
import { hashCode } from "./hash-code.js";
import { isHashKind, isObject, isSetKind, kindOf, methodOf, type Kind, type PlainObject } from "./kind.js";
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
  if (isHashKind(kind)) return isHashKind(otherKind) && sameEntries(a, kind, b, otherKind, same);
  if (isSetKind(kind)) return isSetKind(otherKind) && sameEntries(a, kind, b, otherKind, same);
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

function sameEntries(a: object, kind: Kind, b: object, otherKind: Kind, same: Rule): boolean {
  const mine = flatEntries(a, kind);
  const theirs = flatEntries(b, otherKind);
  if (mine.length !== theirs.length) return false;
  if (mine.length > 0 && comparesByIdentity(a, kind) !== comparesByIdentity(b, otherKind)) return false;
  const isNative = kind === "map" || kind === "nativeSet";
  let lookup: ((key: unknown) => unknown) | undefined;
  for (let i = 0; i < mine.length; i += 2) {
    const key = mine[i];
    // Hashes that are compared mostly list their keys in the same order, which saves the lookup.
    const inStep = key === theirs[i] && !isObject(key);
    const value = inStep ? theirs[i + 1] : (lookup ??= lookupIn(b, otherKind))(key);
    if (value === ABSENT || !same(mine[i + 1], value)) return false;
  }
  if (!isNative || lookup === undefined) return true;
  // A native Map or Set can hold two keys that are eql, and so hide a key that it lacks.
  const lookupMine = lookupIn(a, kind);
  return theirs.every((key, i) => i % 2 === 1 || lookupMine(key) !== ABSENT);
}

/** Looks up keys by `eql` in a hash or set of any kind. A missing key gives `ABSENT`. */
export function lookupIn(container: object, kind: Kind = kindOf(container)): (key: unknown) => unknown {
  if (kind === "hash" || kind === "set") {
    const view = viewOf(container);
    // Equality must be symmetric, so here a symbol does not find an indifferent hash's string.
    return (key) => (Object.is(view.keyFor(key), key) ? view.get(key) : ABSENT);
  }
  if (kind === "object")
    return (key) => (hasOwnKey(container, key) ? (container as PlainObject)[key] : ABSENT);
  const flat = flatEntries(container, kind);
  const slotsByCode = new Map<number, number[]>();
  for (let slot = 0; slot < flat.length; slot += 2) {
    const code = hashCode(flat[slot]);
    const slots = slotsByCode.get(code);
    if (slots) slots.push(slot);
    else slotsByCode.set(code, [slot]);
  }
  return (key) => {
    const slot = slotsByCode.get(hashCode(key))?.find((candidate) => eql(key, flat[candidate]));
    return slot === undefined ? ABSENT : flat[slot + 1];
  };
}

/** Whether every entry of one hash or set is in another, with a value that is `==`. */
export function containsEntries(whole: object, part: object): boolean {
  const lookup = lookupIn(whole);
  const flat = flatEntries(part);
  for (let i = 0; i < flat.length; i += 2) {
    const value = lookup(flat[i]);
    if (value === ABSENT || !equals(flat[i + 1], value)) return false;
  }
  return true;
}
