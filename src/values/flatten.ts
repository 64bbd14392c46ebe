import { ArgumentError } from "../errors.js";
import { checkDepth } from "./trail.js";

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
