import { make } from "../factories.js";
import type { TableOwner } from "../table/owner.js";
import { ofSpecies, replicaOf, withTable } from "../table/results.js";
import type { Table } from "../table/table.js";
import { callsSuper, hasPrivateMembers } from "../values/classes/class-text.js";
import { baseMethodOf, inside, isInside } from "../values/classes/overrides.js";
import { TABLE } from "../values/views/view.js";
import type { RubySet } from "./ruby-set.js";
import type { SetChanges } from "./set-changes.js";

/** A set like `model` around a table. Where a copy could not work, it is a plain `RubySet`. */
export function copyOfSet<S extends TableOwner>(model: S, table: Table): S {
  const result = ofSpecies(model, table, "copy");
  if (result !== undefined) return result;
  // An `add` that is a field is bound to the model, and would change that.
  const isBound = Object.hasOwn(model, "add") || Object.hasOwn(model, "delete");
  return isBound || hasPrivateMembers(model.constructor)
    ? withTable(make.set([]) as TableOwner as S, table)
    : replicaOf(model, table);
}

export function emptySetLike<S extends TableOwner>(model: S, byIdentity: boolean = false): S {
  return copyOfSet(model, model[TABLE].blank(byIdentity));
}

/**
 * `set[name]`, for the library's own calls. These names came later than `union` and its kin, so a subclass may have
 * one for a purpose of its own, such as `merge(other) { return this.union(other); }`. An override calls `super`.
 */
export function stepOf<
  S extends TableOwner,
  Name extends ("merge" | "subtract" | "deleteIfPresent") & keyof S,
>(set: S, name: Name): S[Name] {
  const base = baseMethodOf(set, name) as S[Name];
  return set[name] === base || callsSuper(set[name], name) ? set[name] : base;
}

/** Adds the items as `merge` does, and gives the set. */
export function withAll<S extends SetChanges<unknown>>(set: S, items: Iterable<unknown>): S {
  stepOf(set, "merge").call(set, items);
  return set;
}

/** What `union` and its kin start from. A subclass's `dup` can copy its private state, but may itself be a `union`. */
export function duplicateOf<T>(set: RubySet<T>): RubySet<T> {
  return isInside(set, "dup") ? copyOfSet(set, set[TABLE].copy()) : inside(set, "dup", () => set.dup());
}
