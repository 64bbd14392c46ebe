import { markClass } from "./class-mark.js";

export function nameErrors(prototype: Error, name: string): void {
  markClass(prototype.constructor, name);
  // On the prototype, so that the stack trace starts with it; spelled out, so that it survives minifying.
  Object.defineProperty(prototype, "name", { value: name, writable: true, configurable: true });
}

const DETAILS = new WeakMap<Error, Record<string, unknown>>();

/**
 * Lets these details be read by name, while nothing that prints or serializes an error finds them. A hash may hold
 * passwords, which must not reach a log, and keys that would make a serializer throw.
 */
export function hideDetails(prototype: Error, names: readonly string[]): void {
  for (const name of names) {
    Object.defineProperty(prototype, name, {
      get(this: Error): unknown {
        return DETAILS.get(this)?.[name];
      },
      set(this: Error, value: unknown): void {
        DETAILS.set(this, { ...DETAILS.get(this), [name]: value });
      },
      configurable: true,
    });
  }
  // Some serializers, such as Vitest's, read even inherited accessors unless there is a toJSON.
  Object.defineProperty(prototype, "toJSON", { value: withoutDetails, writable: true, configurable: true });
}

function withoutDetails(this: Error): object {
  return { ...this, name: this.name, message: this.message };
}

/** An argument has the right type but an unusable value, or there are too many or too few. */
export class ArgumentError extends Error {
  static {
    nameErrors(this.prototype, "ArgumentError");
  }
}

/** An index is out of range. The parent of `KeyError` and `StopIteration`. */
export class IndexError extends Error {
  static {
    nameErrors(this.prototype, "IndexError");
  }
}

/** `fetch` found no such key. Has the `key` and the `receiver`, which are left out when it is printed or serialized. */
export class KeyError extends IndexError {
  static {
    nameErrors(this.prototype, "KeyError");
    hideDetails(this.prototype, ["key", "receiver"]);
  }

  declare readonly key: unknown;
  declare readonly receiver: unknown;

  constructor(message?: string, details?: { key?: unknown; receiver?: unknown }) {
    super(message);
    Object.assign(this, details);
  }
}

/** `next` or `peek` went past the end of an enumerator. */
export class StopIteration extends IndexError {
  static {
    nameErrors(this.prototype, "StopIteration");
  }
}

/** The call is not allowed now, such as adding a key during iteration. The parent of `FrozenError`. */
export class RuntimeError extends Error {
  static {
    nameErrors(this.prototype, "RuntimeError");
  }
}

/** A write to a frozen hash or set. Has the `receiver`. */
export class FrozenError extends RuntimeError {
  static {
    nameErrors(this.prototype, "FrozenError");
    hideDetails(this.prototype, ["receiver"]);
  }

  declare readonly receiver: unknown;

  constructor(message?: string, details?: { receiver?: unknown }) {
    super(message);
    Object.assign(this, details);
  }
}

/** Data is nested past the limit, or has a cycle that the operation cannot finish. */
export class NestingError extends Error {
  static {
    nameErrors(this.prototype, "NestingError");
  }
}

/** `sole` found no element, or more than one. */
export class SoleItemExpectedError extends Error {
  static {
    nameErrors(this.prototype, "SoleItemExpectedError");
  }
}
