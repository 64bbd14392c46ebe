import { isHashKind, isObject, kindOf } from "../values/kind.js";
import { checkDepth } from "../values/nesting/trail.js";
import { snapshotEntries } from "../values/views/entries.js";

/** Finds every container first, so that a `NestingError` leaves nothing frozen. */
export function deepFreeze(root: object): void {
  const containers = new Set<object>();
  const collect = (value: unknown, depth: number): void => {
    const kind = kindOf(value);
    if (
      !isObject(value) ||
      !(kind === "array" || kind === "set" || isHashKind(kind)) ||
      containers.has(value)
    )
      return;
    checkDepth(depth);
    containers.add(value);
    for (const part of Array.isArray(value) ? value : snapshotEntries(value, kind)) collect(part, depth + 1);
  };
  collect(root, 1);
  for (const container of containers) {
    const kind = kindOf(container);
    if (kind === "hash" || kind === "set") (container as { freeze(): unknown }).freeze();
    else Object.freeze(container);
  }
}
