import { fill } from "../table/convert.js";
import { Table } from "../table/table.js";
import { eql, equals } from "../values/comparing/equality.js";
import { isHash, kindOf } from "../values/kind.js";
import { Trail } from "../values/nesting/trail.js";
import { exactCopy, hasTwinKeys } from "../values/views/stored-view.js";
import { viewOf } from "../values/views/view-of.js";
import { ABSENT, storageOf, type HashView } from "../values/views/view.js";

/** One difference that `deepDiff` found. */
export interface Difference {
  /** What would have to be done to this hash to get the other. */
  op: "add" | "remove" | "change";
  /** The keys that lead to the value. */
  path: unknown[];
  /** The value in this hash, or nil for an `"add"`. */
  before: unknown;
  /** The value in the other hash, or nil for a `"remove"`. */
  after: unknown;
}

/** Views in which a key of one hash finds at most one entry of the other. */
function sideBySide(mine: object, theirs: object): [HashView, HashView] {
  const old = viewOf(mine);
  const current = viewOf(theirs);
  if (hasTwinKeys(old) || hasTwinKeys(current)) return [exactCopy(old), exactCopy(current)];
  if (kindOf(mine) !== "hash" || old === storageOf(mine)) return [old, current];
  // This hash converts what it is given, so it is compared with what it would make of the other.
  const converted = current
    .snapshot()
    .map((part, i) => (i % 2 === 0 ? old.keyForm(part) : old.valueForm(part)));
  return [storageOf(mine), fill(new Table(), converted)];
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
    const [old, current] = sideBySide(a, b);
    old.each((key, before) => {
      const after = current.get(key);
      if (after === ABSENT) {
        note("remove", key, before, undefined);
      } else if (isHash(before) && isHash(after)) {
        path.push(key);
        visit(before, after);
        path.pop();
      } else if (!equals(before, after) && !eql(before, after)) {
        note("change", key, before, after);
      }
    });
    current.each((key, after) => {
      if (old.get(key) === ABSENT) note("add", key, undefined, after);
    });
    trail.leave();
  };
  visit(mine, theirs);
  return differences;
}
