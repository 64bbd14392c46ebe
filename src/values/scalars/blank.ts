import { isHashKind, isObject, isSetKind, kindOf, methodOf } from "../kind.js";
import { lazyRegExp } from "./lazy-regexp.js";
import { isTruthy } from "./nil.js";
import type { Truthy } from "../types.js";
import { viewOf } from "../views/view-of.js";

const whiteSpace = lazyRegExp("^\\p{White_Space}*$");

/**
 * Rails' `blank?`: true for nil, `false`, white space, and an empty array, hash or set. An instance is asked its
 * `isBlank()` or `isEmpty()`.
 * @example
 * [null, " ", [], 0].map(isBlank); // => [true, true, true, false]
 */
export function isBlank(value: unknown): boolean {
  if (typeof value === "string") return whiteSpace().test(value);
  if (!isObject(value)) return !isTruthy(value) || value === Symbol.for("");
  if (Array.isArray(value)) return value.length === 0;
  const kind = kindOf(value);
  if (isHashKind(kind) || isSetKind(kind)) return viewOf(value, kind).size === 0;
  const own = methodOf(value, "isBlank") ?? methodOf(value, "isEmpty");
  return isTruthy(own?.());
}

/**
 * Rails' `present?`: the opposite of `isBlank`.
 * @example
 * [{}, "a"].map(isPresent); // => [false, true]
 */
export function isPresent(value: unknown): boolean {
  return !isBlank(value);
}

/**
 * Rails' `presence`: the value, or nil if it is blank.
 * @example
 * presence(" ") ?? "anonymous"; // => "anonymous"
 */
export function presence<T>(value: T): Truthy<T> | undefined {
  return isBlank(value) ? undefined : (value as Truthy<T>);
}
