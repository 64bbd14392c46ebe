import { make } from "../factories.js";
import { isHashKind, isObject, isSetKind, kindOf, methodOf } from "./kind.js";
import { isTruthy } from "./nil.js";

/** ActiveSupport's `blank?`. */
export function isBlank(value: unknown): boolean {
  if (typeof value === "string") return /^\p{White_Space}*$/u.test(value);
  if (!isObject(value)) return !isTruthy(value) || value === Symbol.for("");
  if (Array.isArray(value)) return value.length === 0;
  const kind = kindOf(value);
  if (isHashKind(kind) || isSetKind(kind)) return make.table(value).size === 0;
  return isTruthy((methodOf(value, "isBlank") ?? methodOf(value, "isEmpty"))?.());
}
