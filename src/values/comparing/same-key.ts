// Which keys are the same. `eql`, `hashCode`, tables and the views of Maps all go by what is said here.
//
// An object that counts by content is the same key as whatever is `eql` to it. Any other object is only itself.
// Two primitives are the same key if their normal forms are one key in a native Map.
import { isInstanceKind, kindOf, methodOf } from "../kind.js";
import { narrowInteger } from "../scalars/number.js";

/** Two Ruby values have a second JS form: `1n` is `1`, and `null` is `undefined`. */
export function normalKey(key: unknown): unknown {
  return typeof key === "bigint" ? narrowInteger(key) : (key ?? undefined);
}

/** The other JS form of the same key, or else the key itself. */
export function otherKeyForm(key: unknown): unknown {
  if (key === undefined) return null;
  return Number.isSafeInteger(key) ? BigInt(key as number) : normalKey(key);
}

/** `a` must not count by content. NaN finds itself. */
export function isSameKey(a: unknown, b: unknown): boolean {
  return a !== a ? b !== b : normalKey(a) === normalKey(b);
}

/** Whether this is an object that another object can be `eql` to. */
export function countsByContent(key: unknown, byIdentity: boolean = false): boolean {
  const kind = kindOf(key);
  // A Float is a value in Ruby, and has no identity of its own.
  if (byIdentity) return kind === "float";
  return isInstanceKind(kind) ? methodOf(key, "hashCode") !== undefined : kind !== "primitive";
}
