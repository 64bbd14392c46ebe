import { BRAND, kindOf, type Kind } from "./kind.js";
import { isNil } from "./nil.js";
import { isInteger } from "./number.js";

const RUBY_CLASSES: Partial<Record<Kind, string>> = {
  float: "Float",
  array: "Array",
  hash: "Hash",
  object: "Hash",
  map: "Hash",
  set: "Set",
  nativeSet: "Set",
  date: "Time",
  regexp: "Regexp",
};

/** The class that Ruby's messages would name for a value. */
export function className(value: unknown): string {
  if (isNil(value)) return "NilClass";
  if (isInteger(value)) return "Integer";
  if (typeof value === "number") return "Float";
  if (typeof value === "string") return "String";
  if (typeof value === "symbol") return "Symbol";
  if (typeof value === "boolean") return value ? "TrueClass" : "FalseClass";
  if (typeof value === "function") return "Proc";
  const prototype: object | null = Object.getPrototypeOf(value);
  const isSubclass = prototype !== null && BRAND in prototype && !Object.hasOwn(prototype, BRAND);
  return (!isSubclass && RUBY_CLASSES[kindOf(value)]) || prototype?.constructor?.name || "Object";
}
