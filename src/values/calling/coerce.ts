import { ArgumentError } from "../../errors.js";
import { className } from "../classes/class-name.js";
import { inspect } from "../printing/inspect.js";
import { isHash, methodOf } from "../kind.js";
import { isNil } from "../scalars/nil.js";
import { numericValue } from "../scalars/number.js";

/** How Ruby's conversion errors name a value: `nil`, `true` and `false` as such, the rest by class. */
export function describeType(value: unknown): string {
  return isNil(value) || typeof value === "boolean" ? inspect(value) : className(value);
}

/** How Ruby's comparison and arithmetic errors name the second operand. */
export function describeOperand(value: unknown): string {
  return typeof value === "symbol" || numericValue(value) !== undefined
    ? inspect(value)
    : describeType(value);
}

export function conversionError(value: unknown, target: string): TypeError {
  return new TypeError(`no implicit conversion of ${describeType(value)} into ${target}`);
}

/** Ruby's implicit conversion of a size or an index: a Float is cut short, anything else is refused. */
export function toInteger(value: unknown): number {
  if (isNil(value)) throw new TypeError("no implicit conversion from nil to integer");
  const number = numericValue(value);
  if (number === undefined) throw conversionError(value, "Integer");
  if (Math.abs(Number(number)) < 2 ** 63) return Math.trunc(Number(number));
  if (typeof number === "bigint") throw new RangeError("bignum too big to convert into 'long'");
  throw new RangeError(`float ${String(number).replace("inity", "")} out of range of integer`);
}

/** Ruby's `Hash.try_convert`: a hash of any kind, what `toHash()` gives, or nil. */
export function tryHash(value: unknown): object | undefined {
  if (isHash(value)) return value;
  const converted = methodOf(value, "toHash")?.();
  if (isNil(converted)) return undefined;
  if (isHash(converted)) return converted;
  const name = className(value);
  throw new TypeError(`can't convert ${name} to Hash (${name}#to_hash gives ${className(converted)})`);
}

export function requireHash(value: unknown): object {
  const hash = tryHash(value);
  if (hash === undefined) throw conversionError(value, "Hash");
  return hash;
}

/** JS has no `NoMethodError`, and throws a `TypeError` for a missing method. */
export function noMethodError(receiver: unknown, name: string): TypeError {
  const isSingular = isNil(receiver) || typeof receiver === "boolean";
  return new TypeError(
    `undefined method '${name}' for ${isSingular ? "" : "an instance of "}${describeType(receiver)}`,
  );
}

/**
 * Ruby's `to_sym`: the symbol for a string, or a symbol itself.
 * @example
 * ["a", sym("b")].map(toSym); // => [:a, :b]
 */
export function toSym(value: string | symbol): symbol {
  if (typeof value === "symbol") return value;
  if (typeof value === "string") return Symbol.for(value);
  throw noMethodError(value, "to_sym");
}

export function arityError(given: number, expected: string): ArgumentError {
  return new ArgumentError(`wrong number of arguments (given ${given}, expected ${expected})`);
}

export function checkArity(given: number, least: number, most: number = least): void {
  if (given >= least && given <= most) return;
  throw arityError(
    given,
    most === least ? `${least}` : most === Infinity ? `${least}+` : `${least}..${most}`,
  );
}
