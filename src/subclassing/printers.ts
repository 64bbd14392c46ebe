import { isForwarder, methodBehind } from "./forwarders.js";
import { baseMethodOf } from "./overrides.js";
import { isRunning, runAs, type Method } from "./running.js";

type Printer = "inspect" | "toJSON" | "asJson";

/** Whether a hash or set that lies in `depth` containers is to be printed by its subclass's method of this name. */
export function overridesPrinter(value: object, kind: string, name: Printer, depth: number): boolean {
  if (kind !== "hash" && kind !== "set") return false;
  const method = (value as Record<Printer, unknown>)[name];
  const ours = baseMethodOf(value, name);
  if (method === ours || typeof method !== "function" || methodBehind(value, name) === ours) return false;
  // One that has no forwarder, such as an arrow function in a field, may itself be the caller.
  if (depth === 0 && !isForwarder(method)) return false;
  return !isRunning(value, name) && !(name === "inspect" && isRunning(value, "toString"));
}

/** Calls that method, and then `finish` with its answer, which may hold the receiver. */
export function printByOverride<R>(
  value: object,
  name: Printer,
  args: unknown[],
  finish: (answer: unknown) => R,
): R {
  return runAs(value, name, () => finish((value as Record<Printer, Method>)[name](...args)));
}
