import { toJsonData } from "../deep/to-objects.js";
import { iterate, SOURCE } from "../enumerable/calls.js";
import { Collection } from "../enumerable/collection.js";
import type { Enumerator } from "../enumerable/enumerator.js";
import type { Returns } from "../enumerable/deferred-result.js";
import type { Source } from "../enumerable/source.js";
import { keySource } from "../enumerable/stages.js";
import { ArgumentError, RuntimeError } from "../errors.js";
import { writable } from "../table/owner.js";
import { Table } from "../table/table.js";
import { compare } from "../values/compare.js";
import { eql } from "../values/equality.js";
import { hashCode } from "../values/hash-code.js";
import { inspect, type InspectOptions } from "../values/inspect.js";
import { BRAND, isIterable, isSetKind, kindOf, type Kind } from "../values/kind.js";
import { isNil } from "../values/nil.js";
import { TABLE } from "../values/view.js";

type AnySet = RubySet | ReadonlySet<unknown>;

class SetTable<T, V = true> extends Table<T, V> {
  protected override create<Key, Value>(): Table<Key, Value> {
    return new SetTable();
  }

  override additionError(): RuntimeError {
    return new RuntimeError("can't add a new item into set during iteration");
  }
}

function members<T>(items: Iterable<T>): Iterable<T> {
  if (isIterable(items)) return items;
  throw new ArgumentError("value must be enumerable");
}

/** Ruby's `Set`: ordered, with members compared as hash keys are. */
export class RubySet<out T = unknown> extends Collection<T> {
  /** @internal */
  readonly [TABLE]: Table<T, true> = new SetTable();

  /**
   * An empty set, or one of the given items.
   * @example
   * new RubySet([[1], [1], [2]]); // => Set[[1], [2]]
   */
  constructor(items?: Iterable<T> | null) {
    super();
    if (!isNil(items)) for (const item of members(items)) this[TABLE].ensure(item, true);
  }

  /** @internal */
  [SOURCE](): Source<T, [T]> {
    return keySource(this[TABLE]);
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
    writable(this).ensure(item, true);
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
    return iterate(this, "each", this[SOURCE](), block);
  }

  /**
   * A set of the members of both.
   * @example
   * new RubySet([1]).union([2]); // => Set[1, 2]
   */
  union<U>(other: Iterable<U>): RubySet<T | U> {
    return new RubySet<T | U>([...this, ...members(other)]);
  }

  /**
   * A set of the members that both have.
   * @example
   * new RubySet([1, 2]).intersection([2, 3]); // => Set[2]
   */
  intersection(other: Iterable<unknown>): RubySet<T> {
    const theirs = other instanceof RubySet ? other : new RubySet(members(other));
    // Ruby goes through the other, unless that is the larger of two sets, and the result has that order.
    if (isSetKind(kindOf(other)) && theirs.size > this.size)
      return new RubySet(this.select((item) => theirs.includes(item)));
    return new RubySet(theirs.toArray().filter((item): item is T => this.includes(item)));
  }

  /**
   * A set of the members that the other lacks.
   * @example
   * new RubySet([1, 2]).difference([2]); // => Set[1]
   */
  difference(other: Iterable<unknown>): RubySet<T> {
    const rest = this.dup();
    for (const item of members(other)) rest[TABLE].delete(item);
    rest[TABLE].closeHoles();
    return rest;
  }

  /**
   * A set of the members that only one of the two has.
   * @example
   * new RubySet([1, 2]).symmetricDifference([2, 3]); // => Set[1, 3]
   */
  symmetricDifference<U>(other: Iterable<U>): RubySet<T | U> {
    const theirs = new RubySet(members(other));
    return this.difference(theirs).union(theirs.difference(this));
  }

  /**
   * Whether the two have a member in common.
   * @example
   * new RubySet([1, 2]).intersects([2]); // => true
   */
  intersects(other: Iterable<unknown>): boolean {
    for (const item of members(other)) if (this.includes(item)) return true;
    return false;
  }

  /**
   * Whether the two have no member in common.
   * @example
   * new RubySet([1, 2]).isDisjointFrom([3]); // => true
   */
  isDisjointFrom(other: Iterable<unknown>): boolean {
    return !this.intersects(other);
  }

  /**
   * Whether the other set has every member of this one.
   * @example
   * new RubySet([1]).isSubsetOf(new Set([1])); // => true
   */
  isSubsetOf(other: AnySet): boolean {
    return order(this, other) <= 0;
  }

  /**
   * Whether the other set has every member of this one, and more.
   * @example
   * new RubySet([1]).isProperSubsetOf(new Set([1])); // => false
   */
  isProperSubsetOf(other: AnySet): boolean {
    return order(this, other) < 0;
  }

  /**
   * Whether this set has every member of the other.
   * @example
   * new RubySet([1, 2]).isSupersetOf(new Set([1])); // => true
   */
  isSupersetOf(other: AnySet): boolean {
    return order(this, other) >= 0;
  }

  /**
   * Whether this set has every member of the other, and more.
   * @example
   * new RubySet([1, 2]).isProperSupersetOf(new Set([1])); // => true
   */
  isProperSupersetOf(other: AnySet): boolean {
    return order(this, other) > 0;
  }

  /**
   * -1 for a proper subset of the other, 1 for a proper superset, 0 if equal, and otherwise nil.
   * @example
   * new RubySet([1]).compareTo(new Set([2])); // => nil
   */
  compareTo(other: unknown): -1 | 0 | 1 | undefined {
    return compare(this, other);
  }

  /**
   * Whether the other is a set with the same members, in any order.
   * @example
   * new RubySet([1, 2]).equals(new Set([2, 1])); // => true
   */
  equals(other: unknown): boolean {
    return eql(this, other);
  }

  /**
   * The same as `equals`, since members are always compared by `eql`.
   * @example
   * new RubySet([1]).eql(new RubySet([float(1)])); // => false
   */
  eql(other: unknown): boolean {
    return eql(this, other);
  }

  /**
   * A number that is the same for equal sets, within one run.
   * @example
   * new RubySet([1, 2]).hashCode() === new RubySet([2, 1]).hashCode(); // => true
   */
  hashCode(): number {
    return hashCode(this);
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
   * A shallow, unfrozen copy.
   * @example
   * new RubySet([1]).freeze().dup().add(2); // => Set[1, 2]
   */
  dup(): RubySet<T> {
    const copy = new RubySet<T>();
    copy[TABLE].takeOver(this[TABLE].copy());
    return copy;
  }

  /**
   * The set as Ruby 4.0 prints it.
   * @example
   * new RubySet([1]).inspect(); // => "Set[1]"
   */
  inspect(options?: InspectOptions): string {
    return inspect(this, options);
  }

  /**
   * The same as `inspect`.
   * @example
   * `${new RubySet([1])}`; // => "Set[1]"
   */
  override toString(): string {
    return this.inspect();
  }

  /**
   * The members as an array, for `JSON.stringify`.
   * @example
   * JSON.stringify(new RubySet([1])); // => "[1]"
   */
  toJSON(): unknown[];
  toJSON(): unknown {
    return toJsonData(this);
  }

  /** @internal */
  get [BRAND](): Kind {
    return "set";
  }

  /** Keeps assertion libraries from taking a set for a plain object. */
  get [Symbol.toStringTag](): string {
    return "RubySet";
  }
}

/** NaN, which fails every test, where neither set contains the other. */
function order(set: RubySet, other: unknown): number {
  if (!isSetKind(kindOf(other))) throw new ArgumentError("value must be a set");
  return compare(set, other) ?? NaN;
}
