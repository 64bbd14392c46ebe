import { markOf } from "../../class-mark.js";
import { isObject, kindOf, tagOf } from "../kind.js";

/** A class, or a built-in such as `String` or `Symbol`. */
export type Class = (abstract new (...args: never[]) => unknown) | SymbolConstructor | BigIntConstructor;

/** The values that `isA` accepts for a class. Whatever they hold is `unknown`. */
export type InstanceOf<C> = C extends StringConstructor
  ? string
  : C extends NumberConstructor
    ? number
    : C extends BooleanConstructor
      ? boolean
      : C extends SymbolConstructor
        ? symbol
        : C extends BigIntConstructor
          ? bigint
          : C extends ArrayConstructor
            ? unknown[]
            : C extends ObjectConstructor
              ? unknown
              : C extends FunctionConstructor
                ? (...args: unknown[]) => unknown
                : C extends abstract new (...args: never[]) => infer Instance
                  ? Instance
                  : never;

/** `instanceof` misses primitives, and the values of another realm. */
const BUILT_INS = new Map<unknown, (value: unknown) => boolean>([
  [String, (value) => typeof value === "string"],
  [Number, (value) => typeof value === "number"],
  [Boolean, (value) => typeof value === "boolean"],
  [Symbol, (value) => typeof value === "symbol"],
  [BigInt, (value) => typeof value === "bigint"],
  [Function, (value) => typeof value === "function"],
  [Object, () => true],
  [Array, Array.isArray],
  [Map, (value) => kindOf(value) === "map"],
  [Set, (value) => kindOf(value) === "nativeSet"],
  [Date, (value) => kindOf(value) === "date"],
  [RegExp, (value) => kindOf(value) === "regexp"],
]);

/**
 * Ruby's `is_a?`. Unlike `instanceof`, it also works for strings, numbers and symbols. After `if (isA(x, RubyHash))`,
 * TypeScript treats `x` as a hash, whose keys and values are of the type `unknown`.
 * @example
 * [isA("a", String), isA(new IndifferentHash(), RubyHash), isA({}, RubyHash)]; // => [true, true, false]
 */
export function isA<C extends Class>(value: unknown, type: C): value is InstanceOf<C> {
  const builtIn = BUILT_INS.get(type);
  if (builtIn) return builtIn(value);
  checkClass(type);
  const mark = markOf(type);
  return mark === undefined ? value instanceof type : isObject(value) && mark in value;
}

export function checkClass(type: unknown): void {
  if (typeof type !== "function" || type.prototype === undefined)
    throw new TypeError("class or module required");
}

/** The `prototype` of a `class` or a built-in is read-only. That of an older constructor has methods, or inherits some. */
export function isClass(value: unknown): value is Class {
  if (typeof value !== "function" || value.prototype === undefined) return false;
  if (Object.getOwnPropertyDescriptor(value, "prototype")?.writable === false) return true;
  // A generator's prototype inherits methods too.
  if (tagOf(value) !== "[object Function]" || !isObject(value.prototype)) return false;
  const prototype: object = value.prototype;
  return kindOf(prototype) !== "object" || Reflect.ownKeys(prototype).some((name) => name !== "constructor");
}
