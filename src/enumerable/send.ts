// Calling an operator or a method by its name, as `inject(:+)` does.
import { ArgumentError } from "../errors.js";
import { checkUnfrozen } from "../table/owner.js";
import { MAX_SIZE } from "../table/table.js";
import { calculate, isOperatorOf } from "../values/scalars/arithmetic.js";
import { conversionError, noMethodError, toInteger } from "../values/calling/coerce.js";
import { join } from "../values/nesting/flatten.js";
import { isObject, type PlainObject } from "../values/kind.js";
import { isNil, isTruthy } from "../values/scalars/nil.js";
import { numericValue } from "../values/scalars/number.js";
import { difference, intersection, union } from "./lists.js";

/** A plain object, a `Map` and a native `Set` have none of Ruby's methods: see `foldByName`. */
export function send(receiver: unknown, name: string, argument: unknown): unknown {
  if (numericValue(receiver) !== undefined) {
    if (isOperatorOf(receiver, name)) return calculate(receiver, name, argument);
  } else if (typeof receiver === "string") {
    if (name === "+" || name === "concat") return receiver + requireString(argument);
    if (name === "*") return receiver.repeat(toTimes(argument));
  } else if (isNil(receiver) || typeof receiver === "boolean") {
    if (name === "|") return isTruthy(receiver) || isTruthy(argument);
    if (name === "&") return isTruthy(receiver) && isTruthy(argument);
  } else if (Array.isArray(receiver)) {
    return sendToArray(receiver, name, argument);
  } else if (isObject(receiver)) {
    return sendToObject(receiver, name, argument);
  }
  throw noMethodError(receiver, name);
}

function requireString(value: unknown): string {
  if (typeof value !== "string") throw conversionError(value, "String");
  return value;
}

function requireArray(value: unknown): unknown[] {
  if (!Array.isArray(value)) throw conversionError(value, "Array");
  return value;
}

function toTimes(value: unknown): number {
  const times = toInteger(value);
  if (times < 0) throw new ArgumentError("negative argument");
  return times;
}

/** A native array's own methods are left alone: its `push`, for one, answers with a length. */
function sendToArray(items: unknown[], name: string, argument: unknown): unknown {
  if (name === "+") return items.concat(requireArray(argument));
  if (name === "concat") return append(items, requireArray(argument));
  if (name === "|" || name === "union") return union([items, requireArray(argument)]);
  if (name === "&" || name === "intersection") return intersection(items, [requireArray(argument)]);
  if (name === "-" || name === "difference") return difference(items, [requireArray(argument)]);
  if (name !== "*") throw noMethodError(items, name);
  if (typeof argument === "string") return join(items, argument);
  const length = items.length * toTimes(argument);
  if (length > MAX_SIZE) throw new ArgumentError("argument too big");
  return Array.from({ length }, (_, index) => items[index % items.length]);
}

function sendToObject(receiver: object, name: string, argument: unknown): unknown {
  const camelCase = name.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());
  const method = (receiver as PlainObject)[name] ?? (receiver as PlainObject)[camelCase];
  if (typeof method !== "function" || name === "constructor") throw noMethodError(receiver, name);
  return method.call(receiver, argument);
}

function append(items: unknown[], more: readonly unknown[]): unknown[] {
  checkUnfrozen(items);
  // The two may be one array.
  for (let i = 0, { length } = more; i < length; i++) items.push(more[i]);
  return items;
}
