import { sharedSymbol } from "../process-wide.js";

/** Marks this library's classes with their kind. */
export const BRAND: unique symbol = sharedSymbol("kind");

/** The method that Node's `console.log` and REPL print a value with. */
export const SHOW_IN_NODE: unique symbol = Symbol.for("nodejs.util.inspect.custom");

/** `object` is a plain object, `sequence` what `enumerable` gives, and `instance` one of any other class. */
export type Kind =
  | "primitive"
  | "float"
  | "array"
  | "hash"
  | "object"
  | "map"
  | "set"
  | "nativeSet"
  | "date"
  | "regexp"
  | "typedArray"
  | "range"
  | "data"
  | "sequence"
  | "instance";

export type PlainObject = Record<PropertyKey, unknown>;

const KINDS_BY_TAG: Partial<Record<string, Kind>> = {
  "[object Map]": "map",
  "[object Set]": "nativeSet",
  "[object Date]": "date",
  "[object RegExp]": "regexp",
  "[object DataView]": "instance",
};

/** Sorts values without `instanceof`, which fails for those of another realm. */
export function kindOf(value: unknown): Kind {
  if (typeof value !== "object" || value === null) return "primitive";
  if (Array.isArray(value)) return "array";
  // Reading a property is several times faster than asking for the prototype.
  const brand = (value as { [BRAND]?: Kind })[BRAND];
  // A mock may answer to any property, with a function.
  if (typeof brand === "string") return brand;
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return "object";
  if (Object.getPrototypeOf(prototype) === null) return "object";
  return KINDS_BY_TAG[tagOf(value)] ?? (ArrayBuffer.isView(value) ? "typedArray" : "instance");
}

export function tagOf(value: object): string {
  return Object.prototype.toString.call(value);
}

export function isHashKind(kind: Kind): boolean {
  return kind === "hash" || kind === "object" || kind === "map";
}

export function isSetKind(kind: Kind): boolean {
  return kind === "set" || kind === "nativeSet";
}

/** Whether values of this kind take part in Ruby's protocols through their own methods. */
export function isInstanceKind(kind: Kind): boolean {
  return kind === "instance" || kind === "range" || kind === "data" || kind === "sequence";
}

/** Ruby's `is_a?(Hash)`. */
export function isHash(value: unknown): value is object {
  return isHashKind(kindOf(value));
}

/** What deep operations enter: an array, or a hash of any kind. */
export function isContainer(value: unknown): value is object {
  return Array.isArray(value) || isHash(value);
}

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** Strings are left out: they are not enumerable in Ruby. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && Symbol.iterator in value;
}

/** A method by which a class takes part in Ruby's protocols. In a plain object such a name is data. */
export function methodOf(value: unknown, name: string): ((...args: unknown[]) => unknown) | undefined {
  if (!isInstanceKind(kindOf(value))) return undefined;
  const method = (value as PlainObject)[name];
  return typeof method === "function" ? (...args) => method.apply(value, args) : undefined;
}

/** Whether a list holds only primitives. */
export function isFlat(items: readonly unknown[]): boolean {
  for (let i = 0; i < items.length; i++) if (isObject(items[i])) return false;
  return true;
}
