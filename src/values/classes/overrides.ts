// The library calls a subclass's `each`, `inspect`, `toJSON` and `asJson`, and those may call the library back, as in
// `inspect() { return inspect(this); }`. While such an override runs, its receiver is therefore treated as plain.
import { shared, sharedSymbol } from "../../process-wide.js";
import { methodOf, type Kind, type PlainObject } from "../kind.js";

const PRINTERS = ["inspect", "toString", "toJSON", "asJson"];

type Method = (...args: unknown[]) => unknown;

/** A call of a method that may be overridden. */
interface Frame {
  readonly name: PropertyKey;
  readonly receiver: object;
  /** What has been made since to stand for the receiver, as in `inspect(this.merge({ pin: "***" }))`. */
  copies?: WeakSet<object>;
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

/** Runs `action` as the body of the receiver's method of this name. */
export function inside<R>(receiver: object, name: PropertyKey, action: () => R): R {
  return runIn({ name, receiver, outer: running.innermost }, action);
}

/** Runs `action` as if no override were running. */
export function outsideOverrides<R>(action: () => R): R {
  return runIn(undefined, action);
}

function isFor(frame: Frame, value: object): boolean {
  return frame.receiver === value || frame.copies?.has(value) === true;
}

export function isInside(receiver: object, name: PropertyKey): boolean {
  for (let frame = running.innermost; frame !== undefined; frame = frame.outer) {
    if (frame.name === name && isFor(frame, receiver)) return true;
  }
  return false;
}

/** Lets a copy pass for its model in the overrides that are running. */
export function treatAlike<Copy extends object>(model: object, copy: Copy): Copy {
  for (let frame = running.innermost; frame !== undefined; frame = frame.outer) {
    if (isFor(frame, model)) (frame.copies ??= new WeakSet()).add(copy);
  }
  return copy;
}

/** The overrides as they were written, by the functions that stand in for them. */
const originals = shared("guarded overrides", () => new WeakMap<WeakKey, Method>());

/** The override, made to note that it is running. Its block is the caller's code, and so runs outside it. */
export function guarded(name: string, override: Method): Method {
  if (originals.has(override)) return override;
  const standIn = new Proxy(override, {
    apply(method, receiver, args: unknown[]) {
      const caller = running.innermost;
      const block = args.at(-1);
      if (typeof block === "function") {
        args[args.length - 1] = new Proxy(block, {
          apply: (_, self, given) => runIn(caller, () => Reflect.apply(block, self, given)),
        });
      }
      return inside(receiver, name, () => method.apply(receiver, args));
    },
  });
  originals.set(standIn, override);
  return standIn;
}

const guardedLayers = new WeakSet<object>();

/** For the constructor of `base`. It guards a subclass's overrides where they are, since users call them unseen. */
export function admitSubclass(instance: object, base: { prototype: object }): void {
  const prototype: object = Object.getPrototypeOf(instance);
  // An override may make its copy by hand, as in `inspect(new Login(this).set("pin", "***"))`.
  const receiver = running.innermost?.receiver;
  if (receiver !== undefined && Object.getPrototypeOf(receiver) === prototype) treatAlike(receiver, instance);
  for (
    let layer = prototype;
    layer !== base.prototype && !guardedLayers.has(layer);
    layer = Object.getPrototypeOf(layer)
  ) {
    guardedLayers.add(layer);
    for (const name of ["each", ...PRINTERS]) {
      const method = ownMethod(layer, name);
      if (method !== undefined) Reflect.defineProperty(layer, name, { value: guarded(name, method) });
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

/** Gives `RubyHash`, `RubySet` or `Data`. It is not their prototype, which Jest would try to copy for a diff. */
export const BASE_CLASS: unique symbol = sharedSymbol("base class");

/** The method of this name as the library defines it, for a hash, a set or a `Data`. */
export function baseMethodOf(value: object, name: PropertyKey): unknown {
  return (value as { [BASE_CLASS]?: { prototype: PlainObject } })[BASE_CLASS]?.prototype[name];
}

type Printer = "inspect" | "toJSON" | "asJson";

/** Whether a hash or set that lies in `depth` containers is to be printed by its subclass's method of this name. */
export function overridesPrinter(value: object, kind: Kind, name: Printer, depth: number): boolean {
  if (kind !== "hash" && kind !== "set") return false;
  const method = (value as PlainObject)[name];
  if (method === baseMethodOf(value, name) || typeof method !== "function") return false;
  // One that we could not guard, such as an arrow function in a field, may itself be the caller.
  if (depth === 0 && !originals.has(method)) return false;
  return !PRINTERS.some((printer) => isInside(value, printer));
}

/** Calls that method, and then `finish` with its answer, which may hold the receiver. */
export function printByOverride<R>(
  value: object,
  name: Printer,
  args: unknown[],
  finish: (answer: unknown) => R,
): R {
  return inside(value, name, () => finish((value as Record<Printer, Method>)[name](...args)));
}

/** An instance's `toJSON`, unless it is the one that every `Data` has, which serves `JSON.stringify` alone. */
export function toJsonMethodOf(value: object): (() => unknown) | undefined {
  return (value as PlainObject).toJSON === baseMethodOf(value, "toJSON")
    ? undefined
    : methodOf(value, "toJSON");
}
