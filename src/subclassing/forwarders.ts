// A user may call an override directly, unseen by us. So each instance gets a forwarder in front of it, which notes
// that it is running.
import { sharedSymbol } from "../process-wide.js";
import { ownMethodOf, subclassPrototypesOf } from "./overrides.js";
import { callAs, countAsHandMadeCopy, type Method } from "./running.js";

const FORWARDED = ["each", "inspect", "toString", "toJSON", "asJson"];

const FORWARDER: unique symbol = sharedSymbol("forwarder");

/** For the constructors of our classes, when they make an instance of a subclass. */
export function admitSubclass(instance: object): void {
  countAsHandMadeCopy(instance);
  addForwarders(instance);
}

export function addForwarders(instance: object): void {
  for (const prototype of subclassPrototypesOf(instance)) {
    for (const name of FORWARDED) {
      if (ownMethodOf(prototype, name) === undefined || Object.hasOwn(instance, name)) continue;
      const value = forwarderOf(instance, name);
      Object.defineProperty(instance, name, { value, writable: true, configurable: true });
    }
  }
}

/** It looks the method up at each call, since a spy may come and go. */
function forwarderOf(instance: object, name: string): Method {
  function forwarder(this: object, ...args: unknown[]): unknown {
    return callAs(this, name, Object.getPrototypeOf(instance)[name], args);
  }
  return Object.assign(forwarder, { [FORWARDER]: true });
}

/** What a user has assigned in the place of a forwarder. It is not enumerable either, but a copy must have it. */
export function assignedOverridesOf(instance: object): object | undefined {
  if (subclassPrototypesOf(instance).length === 0) return undefined;
  const own = FORWARDED.map((name) => [name, ownMethodOf(instance, name)]);
  return Object.fromEntries(own.filter(([, method]) => method !== undefined && !isForwarder(method)));
}

export function isForwarder(method: unknown): boolean {
  return typeof method === "function" && FORWARDER in method;
}

/** What a call of this name ends in. */
export function methodBehind(receiver: object, name: string): unknown {
  const method = (receiver as Record<string, unknown>)[name];
  return isForwarder(method) ? Object.getPrototypeOf(receiver)[name] : method;
}
