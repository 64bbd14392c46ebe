import { equals } from "./equality.js";
import { isA, isClass, type Class, type InstanceOf } from "../classes/is-a.js";
import { isObject, isSetKind, kindOf, methodOf } from "../kind.js";
import { isTruthy } from "../scalars/nil.js";
import { numericValue, type RubyFloat } from "../scalars/number.js";
import { symbolToString } from "../scalars/symbol.js";
import { viewOf } from "../views/view-of.js";
import { ABSENT } from "../views/view.js";

type Test = (value: unknown) => boolean;

/** A value to compare with, a class, a range, a set, a regexp, or an instance that has a `"==="` method. */
export type Pattern<E> = E | Class | RegExp | ReadonlySet<unknown> | { "==="(value: never): unknown };

type Matched<C> = C extends NumberConstructor ? number | bigint | RubyFloat : InstanceOf<C>;

/** Those of the elements `E` that the class `C` matches. */
export type Matching<E, C> = unknown extends E
  ? Matched<C>
  : E extends Matched<C>
    ? E
    : [E, C] extends [readonly unknown[], ArrayConstructor]
      ? E
      : Extract<Matched<C>, E>;

export function equalTo(wanted: unknown): Test {
  return (value) => equals(value, wanted);
}

/** The test that a pattern stands for. */
export function matcher(pattern: unknown): Test {
  // As a pattern, Number stands for Ruby's Numeric, however JS holds it.
  if (pattern === Number) return (value) => numericValue(value) !== undefined;
  if (isClass(pattern)) return (value) => isA(value, pattern);
  if (typeof pattern === "function") return (value) => isTruthy(pattern(value));
  const kind = kindOf(pattern);
  if (kind === "regexp") return (value) => matchesText(pattern as RegExp, symbolToString(value));
  if (isObject(pattern) && isSetKind(kind)) return memberOf(pattern);
  const own = methodOf(pattern, "===");
  return own ? (value) => isTruthy(own(value)) : (value) => equals(pattern, value);
}

function matchesText(pattern: RegExp, text: unknown): boolean {
  // Unlike test(), search() neither reads nor moves the lastIndex of a global RegExp.
  return typeof text === "string" && text.search(pattern) >= 0;
}

function memberOf(set: object): Test {
  // A subclass of RubySet may have its own idea of membership.
  if (kindOf(set) === "set") return (value) => isTruthy((set as { "===": Test })["==="](value));
  const members = viewOf(set);
  return (value) => members.get(value) !== ABSENT;
}

/**
 * Ruby's `pattern === value`, which `case` and `grep` use. The pattern is a class, a range, a set, a regexp, a
 * function, or an instance with a `"==="` method. Anything else is compared with `==`.
 * @example
 * [matches(String, "a"), matches(range(1, 5), 7), matches(/^a/, "ant")]; // => [true, false, true]
 */
export function matches<T>(pattern: (value: T) => unknown, value: T): boolean;
export function matches(pattern: unknown, value: unknown): boolean;
export function matches(pattern: unknown, value: unknown): boolean {
  return matcher(pattern)(value);
}
