import deepEqual from "fast-deep-equal/es6/index.js";
import {
  isFlat,
  isHashKind,
  isInstanceKind,
  isObject,
  isSetKind,
  kindOf,
  methodOf,
  tagOf,
  type Kind,
  type PlainObject,
} from "../kind.js";
import { checkDepth, Trail } from "../nesting/trail.js";
import { isNil, isTruthy } from "../scalars/nil.js";
import { numericValue } from "../scalars/number.js";
import { hasOwnKey, ownKeys } from "../views/entries.js";
import { exactCopy, hasTwinKeys, storedView } from "../views/stored-view.js";
import { ABSENT, type HashView } from "../views/view.js";
import { isSameKey } from "./same-key.js";

type Rule = (a: unknown, b: unknown) => boolean;

/**
 * Ruby's `eql?`, which is how keys are compared. It compares by content, and an Integer never equals a Float.
 * @example
 * [eql([1, "a"], [1, "a"]), eql(1, float(1))]; // => [true, false]
 */
export function eql(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a === "string" || typeof a === "symbol") return false;
  return isObject(a) ? sameObjects(a, b, eql) : isSameKey(a, b);
}

/**
 * Ruby's `==`. It compares by content, and `1` equals `1.0`.
 * @example
 * [equals({ a: 1 }, { a: float(1) }), equals(1, "1")]; // => [true, false]
 */
export function equals(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  const number = numericValue(a);
  if (number !== undefined) {
    // A number leaves it to an object to say whether they are equal.
    if (isInstanceKind(kindOf(b))) return equals(b, a);
    // Loose equality compares a bigint with a number exactly.
    return number == numericValue(b);
  }
  return isObject(a) ? sameObjects(a, b, equals) : isNil(a) && isNil(b);
}

// Module-wide, so that a cycle through a user's eql() or equals() is seen too.
const eqlTrail = new Trail();
const equalsTrail = new Trail();

/** `eql` for a lookup. One that a user's `eql` makes is no part of that walk, and so no cycle in it. */
export function eqlAsKeys(key: unknown, stored: unknown): boolean {
  const outer = eqlTrail.innermost;
  if (outer === undefined || !isInstanceKind(kindOf(outer.container))) return eql(key, stored);
  eqlTrail.innermost = undefined;
  try {
    return eql(key, stored);
  } finally {
    eqlTrail.innermost = outer;
  }
}

/**
 * Compares an object with any value, and their parts by the rule `same`. Hashes nested as keys pass through here at
 * each level, and few frames keep 1,000 levels within the stack.
 */
export function sameObjects(a: object, b: unknown, same: Rule): boolean {
  const trail = same === eql ? eqlTrail : equalsTrail;
  // A list that holds no object cannot be part of a cycle, and so needs no place on the trail.
  if (Array.isArray(a) && Array.isArray(b) && isFlat(a)) {
    checkDepth(trail.depth + 1);
    return sameItems(a, b, same);
  }
  const outer = trail.innermost;
  // As in Ruby, a pair that is already being compared counts as equal.
  if (!trail.enter(a, b)) return true;
  try {
    const kind = kindOf(a);
    if (isInstanceKind(kind)) return ownVerdict(a, b, same);
    if (!isObject(b)) return false;
    const otherKind = kindOf(b);
    if (kind === "object" && otherKind === "object")
      return sameProperties(a as PlainObject, b as PlainObject, same);
    const areKeyed = isHashKind(kind) ? isHashKind(otherKind) : isSetKind(kind) && isSetKind(otherKind);
    if (!areKeyed) return kind === otherKind && sameValues(a, b, kind, same);

    const mine = storedView(a, kind, eqlAsKeys);
    const theirs = storedView(b, otherKind, eqlAsKeys);
    const { size } = mine;
    if (size !== theirs.size) return false;
    if (hasTwinKeys(mine) || hasTwinKeys(theirs)) return sameTwins(mine, theirs, same);
    if (size > 0 && mine.comparesByIdentity !== theirs.comparesByIdentity) return false;
    return containsEntries(theirs, mine, same);
  } finally {
    trail.innermost = outer;
  }
}

/** Listing an object's keys is most of the work, so it is done once. Equal records mostly have them in one order. */
function sameProperties(a: PlainObject, b: PlainObject, same: Rule): boolean {
  const mine = ownKeys(a);
  const theirs = ownKeys(b);
  if (mine.length !== theirs.length) return false;
  for (let i = 0; i < mine.length; i++) {
    const key = mine[i];
    if ((key !== theirs[i] && !hasOwnKey(b, key)) || !same(a[key], b[key])) return false;
  }
  return true;
}

/** Where two keys are `eql`, entries are paired by the very key objects if both have them, and else by position. */
function sameTwins(mine: HashView, theirs: HashView, same: Rule): boolean {
  const exact = exactCopy(theirs);
  const entries = mine.snapshot();
  if (entries.every((key, i) => i % 2 === 1 || exact.get(key) !== ABSENT))
    return containsEntries(exact, mine, same);
  return theirs.snapshot().every((part, i) => (i % 2 === 0 ? eql : same)(entries[i], part));
}

function ownVerdict(a: object, b: unknown, same: Rule): boolean {
  const own = (same === eql ? methodOf(a, "eql") : undefined) ?? methodOf(a, "equals");
  return isTruthy(own?.(b));
}

function sameValues(a: object, b: object, kind: Kind, same: Rule): boolean {
  if (kind === "array") return sameItems(a as unknown[], b as unknown[], same);
  return kind === "float" ? Number(a) === Number(b) : deepEqual(asBuiltIn(a), asBuiltIn(b));
}

/** A date, regexp or typed array as this realm's own class, since `deepEqual` goes by the constructor. */
function asBuiltIn(value: object): object {
  const type: unknown = Reflect.get(globalThis, tagOf(value).slice("[object ".length, -1));
  return typeof type !== "function" || value.constructor === type ? value : Reflect.construct(type, [value]);
}

function sameItems(a: readonly unknown[], b: readonly unknown[], same: Rule): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !same(a[i], b[i])) return false;
  return true;
}

/** Whether every entry of `part` is in `whole`, with a value that is the `same`. */
export function containsEntries(whole: Pick<HashView, "get">, part: HashView, same: Rule = equals): boolean {
  const known = part.countShared?.(whole) ?? 0;
  if (known > 0 && known === part.size) return true;
  const entries = part.snapshot();
  for (let i = 2 * known; i < entries.length; i += 2) {
    const value = whole.get(entries[i]);
    if (value === ABSENT || !same(entries[i + 1], value)) return false;
  }
  return true;
}
