import { ArgumentError } from "../../errors.js";
import { className } from "../classes/class-name.js";
import { describeOperand } from "../calling/coerce.js";
import { containsEntries, equals } from "./equality.js";
import { isFlat, isObject, isSetKind, kindOf, methodOf } from "../kind.js";
import { isNil } from "../scalars/nil.js";
import { numericValue } from "../scalars/number.js";
import { symbolName } from "../scalars/symbol.js";
import { checkDepth, Trail } from "../nesting/trail.js";
import { viewOf } from "../views/view-of.js";
import type { HashView } from "../views/view.js";

type Order = -1 | 0 | 1 | undefined;

// Module-wide, so that a cycle through a user's compareTo() is seen too.
const trail = new Trail();

/**
 * Ruby's `<=>`: -1, 0 or 1, or nil for values that have no order. A native array's `sort` takes it too.
 * @example
 * [10, 9].sort(compare); // => [9, 10]
 * [compare([1, "b"], [1, "a"]), compare(1, "a")]; // => [1, nil]
 */
export function compare(a: string, b: string): -1 | 0 | 1;
export function compare(a: number | bigint, b: number | bigint): -1 | 0 | 1;
export function compare(a: Date, b: Date): -1 | 0 | 1;
export function compare(a: unknown, b: unknown): -1 | 0 | 1 | undefined;
export function compare(a: unknown, b: unknown): Order {
  if (typeof a === "string") return typeof b === "string" ? compareStrings(a, b) : undefined;
  if (typeof a === "number" && typeof b === "number") return a < b ? -1 : a > b ? 1 : a === b ? 0 : undefined;
  const number = numericValue(a);
  if (number !== undefined) return compareNumbers(number, numericValue(b));
  if (typeof a === "symbol" && typeof b === "symbol") return compareStrings(symbolName(a), symbolName(b));
  if (!isObject(a)) return equals(a, b) ? 0 : undefined;
  // A list that holds no object cannot be part of a cycle, and so needs no place on the trail.
  if (Array.isArray(a) && Array.isArray(b) && isFlat(a)) {
    checkDepth(trail.depth + 1);
    return compareArrays(a, b);
  }
  const outer = trail.innermost;
  if (!trail.enter(a, b)) {
    return Array.isArray(a) && Array.isArray(b) ? compareNumbers(a.length, b.length) : 0;
  }
  try {
    return compareObjects(a, b);
  } finally {
    trail.innermost = outer;
  }
}

function compareNumbers(a: number | bigint, b: number | bigint | undefined): Order {
  if (b === undefined) return undefined;
  return a < b ? -1 : a > b ? 1 : a == b ? 0 : undefined;
}

/** By code point. JS's `<` goes by UTF-16 unit, which puts an emoji before U+E000. */
function compareStrings(a: string, b: string): Order {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const mine = a.charCodeAt(i);
    const theirs = b.charCodeAt(i);
    if (mine !== theirs) return unitRank(mine) < unitRank(theirs) ? -1 : 1;
  }
  return compareNumbers(a.length, b.length);
}

function unitRank(unit: number): number {
  return unit >= 0xd800 && unit <= 0xdfff ? unit + 0x10000 : unit;
}

/**
 * For a number or a string, a number that never contradicts `compare` among values of that type, though it may be
 * the same for two that differ. It is NaN for any other value.
 */
export function roughOrder(value: unknown): number {
  if (typeof value !== "string") return typeof value === "number" ? value : NaN;
  let order = 0;
  // Three units of 17 bits fill a number.
  for (let i = 0; i < 3; i++)
    order = order * 2 ** 17 + (i < value.length ? unitRank(value.charCodeAt(i)) : 0);
  return order;
}

function compareObjects(a: object, b: unknown): Order {
  if (Array.isArray(a)) return Array.isArray(b) ? compareArrays(a, b) : undefined;
  const kind = kindOf(a);
  if (kind === "date" && kindOf(b) === "date") return compareNumbers(Number(a), Number(b));
  if (isSetKind(kind) && isObject(b) && isSetKind(kindOf(b))) return compareSets(viewOf(a), viewOf(b));
  const own = methodOf(a, "compareTo");
  if (own) return compareNumbers(numericValue(own(b)) ?? NaN, 0);
  return equals(a, b) ? 0 : undefined;
}

function compareArrays(a: readonly unknown[], b: readonly unknown[]): Order {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = compare(a[i], b[i]);
    if (order !== 0) return order;
  }
  return compareNumbers(a.length, b.length);
}

function compareSets(a: HashView, b: HashView): Order {
  const order = compareNumbers(a.size, b.size);
  return (order === 1 ? containsEntries(a, b) : containsEntries(b, a)) ? order : undefined;
}

function comparisonFailed(a: unknown, b: unknown): never {
  throw new ArgumentError(`comparison of ${className(a)} with ${describeOperand(b)} failed`);
}

/** `<=>` for sorting, where values without an order are an error. */
export function strictCompare(a: unknown, b: unknown): number {
  return compare(a, b) ?? comparisonFailed(a, b);
}

/** The order that a user's comparison block gives, checked as Ruby checks it. */
export function orderBy<T>(block: ((a: T, b: T) => unknown) | undefined): (a: T, b: T) => number {
  if (block === undefined) return strictCompare;
  return (a, b) => {
    const answer = block(a, b);
    if (typeof answer === "number") return answer;
    return isNil(answer) ? comparisonFailed(a, b) : strictCompare(answer, 0);
  };
}
