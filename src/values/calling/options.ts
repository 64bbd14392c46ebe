import { ArgumentError } from "../../errors.js";
import { inspect } from "../printing/inspect.js";
import { kindOf } from "../kind.js";
import { ownKeys } from "../views/entries.js";

/** Refuses anything but a plain object that has only the `valid` names. */
export function checkOptions(options: unknown, valid: readonly PropertyKey[]): void {
  if (kindOf(options) !== "object")
    throw new ArgumentError(`options must be a plain object, not ${inspect(options)}`);
  for (const name of ownKeys(options as object)) {
    if (!valid.includes(name))
      throw new ArgumentError(`unknown option: ${inspect(name)}. Valid options are: ${list(valid)}`);
  }
}

/** Values as a message lists them. */
export function list(values: readonly unknown[]): string {
  return inspect(values).slice(1, -1);
}
