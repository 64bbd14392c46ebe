import { BRAND, isObject, kindOf } from "../kind.js";
import { isNil } from "../scalars/nil.js";
import { isInteger } from "../scalars/number.js";

const RUBY_CLASSES: Partial<Record<string, string>> = {
  number: "Float",
  function: "Proc",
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
  if (typeof value === "boolean") return value ? "TrueClass" : "FalseClass";
  const prototype: object | null = Object.getPrototypeOf(value);
  const isSubclass = prototype !== null && BRAND in prototype && !Object.hasOwn(prototype, BRAND);
  return (
    (!isSubclass && RUBY_CLASSES[isObject(value) ? kindOf(value) : typeof value]) ||
    prototype?.constructor?.name ||
    "Object"
  );
}
