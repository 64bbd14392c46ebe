import { isObject } from "../values/kind.js";

/** A stand-in such as `expect.any(Number)`. Jest, Vitest and Jasmine all give theirs this method. */
export interface Matcher {
  asymmetricMatch(value: unknown): unknown;
}

export function isMatcher(value: unknown): value is Matcher {
  return isObject(value) && "asymmetricMatch" in value && typeof value.asymmetricMatch === "function";
}
