import { iterate, SOURCE } from "../enumerable/calls.js";
import { Collection } from "../enumerable/collection.js";
import type { Returns } from "../enumerable/enumerator/deferred-result.js";
import type { Enumerator } from "../enumerable/enumerator/enumerator.js";
import { followingEach, type Source } from "../enumerable/source.js";
import { keySource } from "../enumerable/stages.js";
import { keysOf } from "../table/convert.js";
import { rehash, writable } from "../table/owner.js";
import type { Table } from "../table/table.js";
import { TABLE } from "../values/views/view.js";
import { SetTable } from "./set-table.js";

/** The part of Set that reads and writes single members, and the set's own settings. */
export abstract class SetCore<out T> extends Collection<T> {
  /** @internal */
  readonly [TABLE]: Table<T, true> = new SetTable();

  /** @internal */
  [SOURCE](): Source<T, [T]> {
    const stored = keySource(this[TABLE]);
    return this.each === SetCore.prototype.each ? stored : followingEach(this, stored);
  }

  // In Ruby the next two are Set's own and not Enumerable's, so an override of `each` may use them.

  /** @internal */
  override [Symbol.iterator](): IterableIterator<T> {
    return keySource(this[TABLE]).cursor();
  }

  /** @internal */
  override toArray(): T[] {
    return keysOf(this[TABLE]);
  }

  /**
   * The number of members.
   * @example
   * new RubySet([1, 1]).size; // => 1
   */
  get size(): number {
    return this[TABLE].size;
  }

  /**
   * The same as `size`.
   * @example
   * new RubySet([1, 2]).length; // => 2
   */
  get length(): number {
    return this.size;
  }

  /**
   * Whether there are no members.
   * @example
   * new RubySet().isEmpty(); // => true
   */
  isEmpty(): boolean {
    return this.size === 0;
  }

  /**
   * Adds a member, and returns the set.
   * @example
   * new RubySet([1]).add(2); // => Set[1, 2]
   */
  add(item: T): this {
    writable(this).add(item, true);
    return this;
  }

  /**
   * Removes a member, and returns the set.
   * @example
   * new RubySet([1, 2]).delete(1); // => Set[2]
   */
  delete(item: T): this {
    writable(this).delete(item);
    return this;
  }

  /**
   * Removes every member.
   * @example
   * new RubySet([1]).clear(); // => Set[]
   */
  clear(): this {
    writable(this).clear();
    return this;
  }

  /**
   * Whether a member is `eql` to the item.
   * @example
   * new RubySet([[1, 2]]).includes([1, 2]); // => true
   */
  override includes(item: unknown): boolean {
    return this[TABLE].has(item);
  }

  /**
   * Calls the block with each member.
   * @example
   * new RubySet([1, 2]).each().next(); // => 1
   */
  each(): Enumerator<T, [T], Returns<this>>;
  each(block: (member: T) => unknown): this;
  each(block?: (member: T) => unknown): unknown {
    return iterate(this, "each", keySource(this[TABLE]), block);
  }

  /**
   * An iterator over the members. With `has` and `size`, it is what the methods of a native `Set`, such as `union`, ask
   * of their argument.
   * @example
   * [...RubySet.of(1, 2).keys()]; // => [1, 2]
   */
  keys(): ReturnType<Set<T>["keys"]> {
    return this[Symbol.iterator]() as ReturnType<Set<T>["keys"]>;
  }

  /**
   * Refuses all further changes.
   * @example
   * new RubySet([1]).freeze().add(2); // throws FrozenError: can't modify frozen Set: Set[1]
   */
  freeze(): this {
    this[TABLE].freeze();
    return this;
  }

  /**
   * Whether the set is frozen.
   * @example
   * new RubySet().isFrozen(); // => false
   */
  isFrozen(): boolean {
    return this[TABLE].isFrozen;
  }

  /**
   * Ruby's `add?`: adds a member and returns the set, or returns nil if it was there.
   * @example
   * const seen = new RubySet<number>();
   * [seen.addIfAbsent(1), seen.addIfAbsent(1)]; // => [Set[1], nil]
   */
  addIfAbsent(item: T): this | undefined {
    const { size } = this;
    this.add(item);
    return this.size > size ? this : undefined;
  }

  /**
   * Ruby's `delete?`: removes a member and returns the set, or returns nil if it was not there.
   * @example
   * RubySet.of(1).deleteIfPresent(2); // => nil
   */
  deleteIfPresent(item: T): this | undefined {
    const { size } = this;
    this.delete(item);
    return this.size < size ? this : undefined;
  }

  /**
   * Makes the set compare members by identity: from now on, two arrays or objects with the same contents are different
   * members.
   * @example
   * new RubySet().compareByIdentity().add([1]).add([1]).size; // => 2
   */
  compareByIdentity(): this {
    return this.comparesByIdentity() ? this : rehash(this, "compare_by_identity", true);
  }

  /**
   * Whether `compareByIdentity` is on.
   * @example
   * new RubySet().comparesByIdentity(); // => false
   */
  comparesByIdentity(): boolean {
    return this[TABLE].comparesByIdentity;
  }

  /**
   * Rebuilds the set's index. Call it after you change an object that is a member, so that it can be found again.
   * @example
   * const cell = [0];
   * const cells = RubySet.of(cell);
   * cell[0] = 5;
   * [cells.includes(cell), cells.reset().includes(cell)]; // => [false, true]
   */
  reset(): this {
    return rehash(this, "reset", this[TABLE].comparesByIdentity);
  }
}
