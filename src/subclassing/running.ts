// The library calls a subclass's overrides, and those may call the library back, as in
// `inspect() { return inspect(this); }`. So it notes which are running, and on what, and does not call those again.
import { shared } from "../process-wide.js";

export type Method = (...args: unknown[]) => unknown;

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
export function runAs<R>(receiver: object, name: PropertyKey, action: () => R): R {
  return runIn({ name, receiver, outer: running.innermost }, action);
}

/** Calls a method as the one of this name. Its block is the caller's code, and so runs outside it. */
export function callAs(receiver: object, name: string, method: Method, args: unknown[]): unknown {
  const caller = running.innermost;
  const block = args.at(-1);
  if (typeof block === "function") {
    args[args.length - 1] = new Proxy(block, {
      apply: (_, self, given) => runIn(caller, () => Reflect.apply(block, self, given)),
    });
  }
  return runAs(receiver, name, () => method.apply(receiver, args));
}

/** Runs `action` as if no override were running. */
export function outsideOverrides<R>(action: () => R): R {
  return runIn(undefined, action);
}

function isFor(frame: Frame, value: object): boolean {
  return frame.receiver === value || frame.copies?.has(value) === true;
}

/** Whether the method of this name is running on the receiver, or on what that is a copy of. */
export function isRunning(receiver: object, name: PropertyKey): boolean {
  for (let frame = running.innermost; frame !== undefined; frame = frame.outer) {
    if (frame.name === name && isFor(frame, receiver)) return true;
  }
  return false;
}

/** Lets a copy pass for its model in the overrides that are running. */
export function countAsCopy(copy: object, model: object): void {
  for (let frame = running.innermost; frame !== undefined; frame = frame.outer) {
    if (isFor(frame, model)) (frame.copies ??= new WeakSet()).add(copy);
  }
}

/** An override may make its copy by hand, as in `inspect(new Login(this).set("pin", "***"))`. */
export function countAsHandMadeCopy(instance: object): void {
  const receiver = running.innermost?.receiver;
  if (receiver !== undefined && Object.getPrototypeOf(receiver) === Object.getPrototypeOf(instance))
    countAsCopy(instance, receiver);
}
