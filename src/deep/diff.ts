import { tableOf } from "../table/convert.js";
import type { Table } from "../table/table.js";
import { ABSENT } from "../values/entries.js";
import { eql, equals } from "../values/equality.js";
import { isHash } from "../values/kind.js";
import { Trail } from "../values/trail.js";

/** One finding of `deepDiff`. `before` is nil for an `"add"`, and `after` for a `"remove"`. */
export interface Difference {
  op: "add" | "remove" | "change";
  path: unknown[];
  before: unknown;
  after: unknown;
}

export function deepDiff(mine: object, theirs: object): Difference[] {
  const differences: Difference[] = [];
  const trail = new Trail();
  const path: unknown[] = [];
  const note = (op: Difference["op"], key: unknown, before: unknown, after: unknown): void => {
    differences.push({ op, path: [...path, key], before, after });
  };
  const visit = (a: object, b: object): void => {
    // What differs in a cycle is reported on the way in.
    if (a === b || !trail.enter(a, b)) return;
    const old: Table = tableOf(a);
    const current = old.adopt(tableOf(b));
    for (const [key, before] of old.cursor()) {
      const after = current.get(key);
      if (after === ABSENT) note("remove", key, before, undefined);
      else if (isHash(before) && isHash(after)) {
        path.push(key);
        visit(before, after);
        path.pop();
      } else if (!equals(before, after) && !eql(before, after)) note("change", key, before, after);
    }
    for (const [key, after] of current.cursor()) if (!old.has(key)) note("add", key, undefined, after);
    trail.leave();
  };
  visit(mine, theirs);
  return differences;
}
