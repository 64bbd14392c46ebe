// The library calls a subclass's `each`, `inspect`, `toJSON` and `asJson`, and those may call the library back, as in
// `inspect() { return inspect(this); }`. While such an override runs, its receiver is therefore treated as plain.
import { shared, sharedSymbol } from "../process-wide.js";
import { kindOf, methodOf, type Kind } from "./kind.js";

/** What an override takes over. */
type Role = "iterating" | "printing";

const ROLES: readonly [name: string, role: Role][] = [
  ["each", "iterating"],
  ["inspect", "printing"],
  ["toString", "printing"],
  ["toJSON", "printing"],
  ["asJson", "printing"],
];

type Method = (...args: unknown[]) => unknown;

interface Frame {
  readonly role: Role;
  /** The receiver, and the copies that have been made of it since. */
  readonly plain: Set<unknown>;
  readonly outer: Frame | undefined;
}

const running = shared<{ innermost?: Frame }>("running overrides", () => ({}));

function runIn<R>(frame: Frame | undefined, action: () => R): R {
  const before = running.innermost;
  running.innermost = frame;
  try {
    return action();
  } finally {
    running.innermost = before;
  }
}

/** Runs `action` as if `receiver` had no override of this role. */
export function asPlain<R>(role: Role, receiver: object, action: () => R): R {
  return runIn({ role, plain: new Set([receiver]), outer: running.innermost }, action);
}

export function isTreatedAsPlain(role: Role, receiver: object): boolean {
  for (let frame = running.innermost; frame !== undefined; frame = frame.outer) {
    if (frame.role === role && frame.plain.has(receiver)) return true;
  }
  return false;
}

/** An override may work on a copy of its receiver, as in `inspect(this.merge({ pin: "***" }))`. */
export function treatAlike<Copy>(model: object, copy: Copy): Copy {
  for (let frame = running.innermost; frame !== undefined; frame = frame.outer) {
    if (frame.plain.has(model)) frame.plain.add(copy);
  }
  return copy;
}

/** The overrides as they were written, by the functions that stand in for them. */
const originals = new WeakMap<Method, Method>();

/** The override, made to treat its receiver as plain. Its block is the caller's code, which still meets the override. */
export function guarded(role: Role, override: Method): Method {
  if (originals.has(override)) return override;
  const standIn = new Proxy(override, {
    apply(method, receiver, args: unknown[]) {
      const caller = running.innermost;
      const outside: ProxyHandler<Method> = {
        apply: (block, self, given) => runIn(caller, () => block.apply(self, given)),
      };
      const passed = args.map((arg) => (typeof arg === "function" ? new Proxy(arg as Method, outside) : arg));
      return asPlain(role, receiver, () => method.apply(receiver, passed));
    },
  });
  originals.set(standIn, override);
  return standIn;
}

const guardedLayers = new WeakSet<object>();

/** Guards the overrides of a subclass of `base` where they are, since a user may call one without our seeing it. */
export function guardOverrides(subclass: { prototype: object }, base: { prototype: object }): void {
  let layer = subclass.prototype;
  for (; layer !== base.prototype && !guardedLayers.has(layer); layer = Object.getPrototypeOf(layer)) {
    guardedLayers.add(layer);
    for (const [name, role] of ROLES) {
      const method = ownMethod(layer, name);
      if (method !== undefined) Reflect.defineProperty(layer, name, { value: guarded(role, method) });
    }
  }
}

function ownMethod(layer: object, name: string): Method | undefined {
  const method: unknown = Object.getOwnPropertyDescriptor(layer, name)?.value;
  return typeof method === "function" ? (method as Method) : undefined;
}

/** The method of this name, and those that it overrides, as they were written. */
export function methodsNamed(receiver: object, name: string): Method[] {
  const methods: Method[] = [];
  for (let layer: object | null = receiver; layer !== null; layer = Object.getPrototypeOf(layer)) {
    const method = ownMethod(layer, name);
    if (method !== undefined) methods.push(originals.get(method) ?? method);
  }
  return methods;
}

/** The prototype of `RubyHash`, `RubySet` or `Data`, as their instances and those of subclasses have it. */
export const BASE_METHODS: unique symbol = sharedSymbol("base methods");

type Printer = "inspect" | "toJSON" | "asJson";
type Printable = Record<Printer, unknown> & { readonly [BASE_METHODS]: Record<Printer, unknown> };

/** Whether a hash or set is to be printed by its subclass's method of this name. */
export function overridesPrinter(value: object, kind: Kind, name: Printer): boolean {
  if (kind !== "hash" && kind !== "set") return false;
  const printable = value as Printable;
  const method = printable[name];
  if (method === printable[BASE_METHODS][name] || typeof method !== "function") return false;
  return !isTreatedAsPlain("printing", printable);
}

/** Calls that method, and then `finish` with its answer, which may hold the receiver. */
export function printByOverride<R>(
  value: object,
  name: Printer,
  args: unknown[],
  finish: (answer: unknown) => R,
): R {
  return asPlain("printing", value, () => finish((value as Record<Printer, Method>)[name](...args)));
}

/** An instance's `toJSON`, unless it is the one that every `Data` has, which serves `JSON.stringify` alone. */
export function toJsonMethodOf(value: object): (() => unknown) | undefined {
  const data = value as Printable;
  const isBuiltIn = kindOf(value) === "data" && data.toJSON === data[BASE_METHODS].toJSON;
  return isBuiltIn ? undefined : methodOf(value, "toJSON");
}
