import { parseError } from "../../formats/reading.js";
import { className } from "../../values/classes/class-name.js";
import { bareValue } from "./source-scalar.js";

/** For a top level of the wrong kind. */
export function topLevelError(expected: string, value: unknown, text: string, offset: number): Error {
  return parseError(`the top level is not ${expected} (found ${className(bareValue(value))})`, text, offset);
}
