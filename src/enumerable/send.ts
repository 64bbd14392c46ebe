// Calling an operator or a method by its name, as `inject(:+)` does.
import { Draft } from "../deep/draft.js";
import { ArgumentError } from "../errors.js";
import { make } from "../factories.js";
import { copyToTable } from "../table/convert.js";
import { MAX_SIZE } from "../table/table.js";
import { calculate, isOperatorOf } from "../values/arithmetic.js";
import { conversionError, noMethodError, toInteger } from "../values/coerce.js";
import { join } from "../values/flatten.js";
import { isObject, kindOf, type Kind, type PlainObject } from "../values/kind.js";
import { isNil, isTruthy } from "../values/nil.js";
import { numericValue } from "../values/number.js";
import { viewOf } from "../values/views/view-of.js";
import { difference, intersection, union } from "./lists.js";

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
  if (name === "+" || name === "concat") return items.concat(requireArray(argument));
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
  const kind = kindOf(receiver);
  if (kind === "object" || kind === "map") {
    const answer = sendToObject(make.hash(copyToTable(receiver)), name, argument);
    return kindOf(answer) === "hash" ? asKindOf(receiver, kind, answer as object) : answer;
  }
  if (kind === "nativeSet") {
    const answer = sendToObject(make.set(receiver as Set<unknown>), name, argument);
    return kindOf(answer) === "set" ? new Set(answer as Iterable<unknown>) : answer;
  }
  const camelCase = name.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());
  const method = (receiver as PlainObject)[name] ?? (receiver as PlainObject)[camelCase];
  if (typeof method !== "function" || name === "constructor") throw noMethodError(receiver, name);
  return method.call(receiver, argument);
}

/** Plain objects fold into a plain object, and Maps into a Map, as their types say. */
function asKindOf(model: object, kind: Kind, hash: object): object {
  const draft = Draft.emptyNative(model, kind);
  viewOf(hash).each((key, value) => draft.set(key, value));
  return draft.finish();
}
