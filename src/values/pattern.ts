import { equals } from "./equality.js";
import { kindOf } from "./kind.js";
import { symbolToString } from "./symbol.js";

export function equalTo(wanted: unknown): (value: unknown) => boolean {
  return (value) => equals(value, wanted);
}

/** Ruby's `pattern === value`. */
export function matcher(pattern: unknown): (value: unknown) => boolean {
  if (kindOf(pattern) !== "regexp") return equalTo(pattern);
  return (value) => {
    const text = symbolToString(value);
    // Unlike test(), search() neither reads nor moves the lastIndex of a global RegExp.
    return typeof text === "string" && text.search(pattern as RegExp) >= 0;
  };
}
