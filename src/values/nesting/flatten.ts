import { ArgumentError } from "../../errors.js";
import { toS } from "../printing/inspect.js";
import { checkDepth, Trail } from "./trail.js";

/** Ruby's `Array#flatten`. A negative depth means all the way down. */
export function flatten(list: readonly unknown[], depth: number): unknown[] {
  const flat: unknown[] = [];
  const open: unknown[] = [];
  const spread = (items: readonly unknown[]): void => {
    for (const item of items) {
      if (!Array.isArray(item) || open.length === depth) {
        flat.push(item);
        continue;
      }
      if (depth < 0 && open.includes(item)) throw new ArgumentError("tried to flatten recursive array");
      checkDepth(open.push(item));
      spread(item);
      open.pop();
    }
  };
  spread(list);
  return flat;
}

/** Ruby's `Array#join`. */
export function join(items: readonly unknown[], separator: string, trail: Trail = new Trail()): string {
  if (!trail.enter(items)) throw new ArgumentError("recursive array join");
  const parts = Array.from(items, (item) => (Array.isArray(item) ? join(item, separator, trail) : toS(item)));
  trail.leave();
  return parts.join(separator);
}
