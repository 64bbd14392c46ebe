import { make } from "../factories.js";
import {
  baseMethodOf,
  canBeReplicated,
  isRunning,
  ofSpecies,
  replicaOf,
  runAs,
} from "../subclassing/index.js";
import { withTable, writable, type TableOwner } from "../table/owner.js";
import type { Table } from "../table/table.js";
import { isSetKind, kindOf } from "../values/kind.js";
import { TABLE } from "../values/views/view.js";
import type { RubySet } from "./ruby-set.js";
import type { SetChanges } from "./set-changes.js";

type BulkChange = "merge" | "subtract";

/** A set like `model` around a table. Where a copy could not work, it is a plain `RubySet`. */
export function copyOfSet<S extends TableOwner>(model: S, table: Table): S {
  const copy = ofSpecies(model, true) ?? (canBeReplicated(model) ? replicaOfSet(model) : make.set([]));
  return withTable(copy as S, table);
}

function replicaOfSet(model: TableOwner): TableOwner {
  const replica: TableOwner & Partial<Record<BulkChange, object>> = replicaOf(model);
  // An arrow or a bound function, neither of which has a prototype, would work on the model.
  for (const name of ["merge", "subtract"] as const) {
    if (Object.hasOwn(replica, name) && !("prototype" in Object(replica[name]))) delete replica[name];
  }
  return replica;
}

export function emptySetLike<S extends TableOwner>(model: S, byIdentity: boolean = false): S {
  return copyOfSet(model, model[TABLE].blank(byIdentity));
}

/**
 * Changes a set by its own `merge` or `subtract`. A subclass's may leave the set alone and give another, as in
 * `merge(other) { return this.union(other); }`, and then the set takes that one's members.
 */
function changeBy<S extends SetChanges<unknown>>(name: BulkChange, set: S, items: Iterable<unknown>): S {
  const method = isRunning(set, name) ? (baseMethodOf(set, name) as S[BulkChange]) : set[name];
  const answer: Iterable<unknown> = runAs(set, name, () => method.call(set, items));
  if (answer !== set && isSetKind(kindOf(answer))) {
    const members = set[TABLE].blank();
    for (const member of answer) members.add(member, true);
    writable(set).takeOver(members);
  }
  return set;
}

export function withAll<S extends SetChanges<unknown>>(set: S, items: Iterable<unknown>): S {
  return changeBy("merge", set, items);
}

export function withNoneOf<S extends SetChanges<unknown>>(set: S, items: Iterable<unknown>): S {
  changeBy("subtract", set, items)[TABLE].closeHoles();
  return set;
}

/** What `union` and its kin start from. A subclass's `dup` can copy its private state, but may itself be a `union`. */
export function duplicateOf<T>(set: RubySet<T>): RubySet<T> {
  return isRunning(set, "dup") ? copyOfSet(set, set[TABLE].copy()) : runAs(set, "dup", () => set.dup());
}
