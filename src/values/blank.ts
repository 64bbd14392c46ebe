import { isHashKind, isObject, isSetKind, kindOf, methodOf } from "./kind.js";
import { isTruthy } from "./nil.js";
import { viewOf } from "./view-of.js";

/** ActiveSupport's `blank?`. */
export function isBlank(value: unknown): boolean {
  if (typeof value === "string") return /^\p{White_Space}*$/u.test(value);
  if (!isObject(value)) return !isTruthy(value) || value === Symbol.for("");
  if (Array.isArray(value)) return value.length === 0;
  const kind = kindOf(value);
  if (isHashKind(kind) || isSetKind(kind)) return viewOf(value, kind).size === 0;
  const own = methodOf(value, "isBlank") ?? methodOf(value, "isEmpty");
  return isTruthy(own?.());
}
