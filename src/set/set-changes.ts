import { runChange } from "../enumerable/calls.js";
import type { Returns } from "../enumerable/enumerator/deferred-result.js";
import type { Enumerator } from "../enumerable/enumerator/enumerator.js";
import { removeWhere } from "../enumerable/removing.js";
import { keySource } from "../enumerable/stages.js";
import { writable } from "../table/owner.js";
import type { Block } from "../values/calling/block.js";
import { kindOf } from "../values/kind.js";
import type { Given } from "../values/types.js";
import { storageOf, TABLE } from "../values/views/view.js";
import type { RubySet } from "./ruby-set.js";
import { SetCore } from "./set-core.js";
import { eachNestedMember, isSet } from "./set-groups.js";
import { emptySetLike, withAll } from "./set-results.js";
import { itemsOf } from "./set-table.js";

/** What is no set inside `T`, for as many levels as types are followed. */
export type Flat<T, Levels extends unknown[] = [0, 0, 0, 0, 0]> = T extends
  RubySet<infer Member> | ReadonlySet<infer Member>
  ? Levels extends [unknown, ...infer Rest]
    ? Flat<Member, Rest>
    : unknown
  : T;

/** The part of Set that changes many members at once. */
export abstract class SetChanges<out T> extends SetCore<T> {
  /**
   * Adds the items of each list to this set. Unlike a hash's `merge`, it makes no copy.
   * @example
   * RubySet.of(1).merge([2], [3, 1]); // => Set[1, 2, 3]
   */
  merge(...lists: Iterable<T>[]): this {
    writable(this).checkIdle("cannot add to set during iteration");
    for (const list of lists) for (const item of itemsOf(list)) this.add(item);
    return this;
  }

  /**
   * Removes the items of a list from this set.
   * @example
   * RubySet.of(1, 2, 3).subtract([2, 9]); // => Set[1, 3]
   */
  subtract(list: Iterable<unknown>): this {
    writable(this);
    for (const item of itemsOf(list)) this.delete(item as T);
    return this;
  }

  /**
   * Replaces the members with the items of a list. From a `RubySet` it also takes over whether it compares by identity.
   * @example
   * RubySet.of(1).replace([2, 3]); // => Set[2, 3]
   */
  replace(list: Iterable<T>): this {
    writable(this).checkIdle("cannot replace set during iteration");
    const isRubySet = kindOf(list) === "set";
    const isAlike = isRubySet && Object.getPrototypeOf(list) === Object.getPrototypeOf(this);
    const fresh = this[TABLE].blank(storageOf(isRubySet ? list : this).comparesByIdentity);
    const items = [...itemsOf(list)];
    const old = writable(this).copy();
    // The items go through the receiver's own `add`, since a stand-in might lack the fields that it reads.
    this[TABLE].takeOver(fresh);
    try {
      if (isAlike) for (const item of items) this[TABLE].add(item, true);
      else withAll(this, items);
      writable(this);
    } catch (error) {
      this[TABLE].takeOver(old);
      throw error;
    }
    return this;
  }

  /**
   * Removes the members that the block refuses. Returns nil if there were none.
   * @example
   * RubySet.of(1, 2).selectInPlace((n) => n > 1); // => Set[2]
   */
  selectInPlace(): Enumerator<T, [T], Returns<this | undefined>>;
  selectInPlace(block: (member: T) => unknown): this | undefined;
  selectInPlace(block?: (member: T) => unknown): unknown {
    const run = (test: Block<[T]>): unknown =>
      removeWhere(this, (member) => test(member), false) ? this : undefined;
    return runChange(this, block, { method: "select!", yields: keySource(this[TABLE]), run });
  }

  /**
   * Removes the members that the block accepts. Returns nil if there were none.
   * @example
   * RubySet.of(1, 2).rejectInPlace((n) => n > 5); // => nil
   */
  rejectInPlace(): Enumerator<T, [T], Returns<this | undefined>>;
  rejectInPlace(block: (member: T) => unknown): this | undefined;
  rejectInPlace(block?: (member: T) => unknown): unknown {
    const run = (test: Block<[T]>): unknown =>
      removeWhere(this, (member) => test(member), true) ? this : undefined;
    return runChange(this, block, { method: "reject!", yields: keySource(this[TABLE]), run });
  }

  /**
   * Removes the members that the block refuses, and returns the set.
   * @example
   * RubySet.of(1, 2).keepIf((n) => n > 1); // => Set[2]
   */
  keepIf(): Enumerator<T, [T], Returns<this>>;
  keepIf(block: (member: T) => unknown): this;
  keepIf(block?: (member: T) => unknown): unknown {
    const run = (test: Block<[T]>): unknown => {
      removeWhere(this, (member) => test(member), false);
      return this;
    };
    return runChange(this, block, { method: "keep_if", yields: keySource(this[TABLE]), run });
  }

  /**
   * Removes the members that the block accepts, and returns the set.
   * @example
   * RubySet.of(1, 2).deleteIf((n) => n > 1); // => Set[1]
   */
  deleteIf(): Enumerator<T, [T], Returns<this>>;
  deleteIf(block: (member: T) => unknown): this;
  deleteIf(block?: (member: T) => unknown): unknown {
    const run = (test: Block<[T]>): unknown => {
      removeWhere(this, (member) => test(member), true);
      return this;
    };
    return runChange(this, block, { method: "delete_if", yields: keySource(this[TABLE]), run });
  }

  /**
   * Replaces each member with the block's answer.
   * @example
   * RubySet.of(1, 2, 3).mapInPlace((n) => n % 2); // => Set[1, 0]
   */
  mapInPlace(): Enumerator<T, [T], Returns<this, T>>;
  mapInPlace(block: (member: T) => T): this;
  mapInPlace(block?: (member: T) => unknown): unknown {
    const run = (change: Block<[T]>): this => {
      writable(this);
      const changed = emptySetLike(this);
      this[TABLE].each((member) => changed.add(change(member) as T));
      return this.replace(changed);
    };
    return runChange(this, block, { method: "collect!", yields: keySource(this[TABLE]), run });
  }

  /**
   * Replaces each member that is a set with its own members, at every depth. Returns nil if there was none.
   * @example
   * RubySet.of<unknown>(1, RubySet.of(2)).flattenInPlace(); // => Set[1, 2]
   */
  flattenInPlace<Member = T>():
    | ([Extract<Given<Member>, RubySet | ReadonlySet<unknown>>] extends [never]
        ? this
        : RubySet<Flat<Given<Member>>>)
    | undefined;
  /** @hidden A subclass may override it with this type. */
  flattenInPlace(): this | undefined;
  flattenInPlace(): unknown {
    return this.toArray().some(isSet) ? this.replace(flattened(this)) : undefined;
  }
}

export function flattened<S extends SetCore<unknown>>(set: S): S {
  const flat = emptySetLike(set);
  eachNestedMember(set, (member) => flat.add(member));
  return flat;
}
