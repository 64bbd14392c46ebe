// Which methods of an instance are ours, and which are its subclass's.
import { markOf } from "../class-mark.js";
import { sharedSymbol } from "../process-wide.js";
import type { Method } from "./running.js";

/** Gives `RubyHash`, `RubySet` or `Data`. It is not their prototype, which Jest would try to copy for a diff. */
export const BASE_CLASS: unique symbol = sharedSymbol("base class");

interface BaseClass {
  readonly name: string;
  readonly prototype: Record<PropertyKey, unknown>;
}

export interface Based {
  readonly [BASE_CLASS]: BaseClass;
}

/** The method of this name as the library defines it, for a hash, a set or a `Data`. */
export function baseMethodOf(value: object, name: PropertyKey): unknown {
  return (value as Partial<Based>)[BASE_CLASS]?.prototype[name];
}

/** The prototypes between an instance and the nearest of our classes. */
export function subclassPrototypesOf(instance: object): object[] {
  const prototypes: object[] = [];
  let prototype: object | null = Object.getPrototypeOf(instance);
  for (; prototype !== null && !isOurs(prototype); prototype = Object.getPrototypeOf(prototype))
    prototypes.push(prototype);
  return prototypes;
}

function isOurs(prototype: object): boolean {
  const type = prototype.constructor;
  return type?.prototype === prototype && markOf(type) !== undefined;
}

/** A getter is not asked, since it may need fields that the constructor has yet to set. */
export function ownMethodOf(holder: object, name: string): Method | undefined {
  const method: unknown = Object.getOwnPropertyDescriptor(holder, name)?.value;
  return typeof method === "function" ? (method as Method) : undefined;
}

/** Whether a subclass has any member in the place of one of ours. */
export function overridesAnything(instance: object): boolean {
  const ours = (instance as Based)[BASE_CLASS].prototype;
  return subclassPrototypesOf(instance).some((prototype) =>
    Reflect.ownKeys(prototype).some((name) => name !== "constructor" && name in ours),
  );
}
