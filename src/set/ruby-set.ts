import { markClass } from "../class-mark.js";
import { toJsonData } from "../deep/to-objects.js";
import { runCall } from "../enumerable/calls.js";
import type { MakesKeys, Returns } from "../enumerable/enumerator/deferred-result.js";
import type { Enumerator } from "../enumerable/enumerator/enumerator.js";
import { grouped } from "../enumerable/grouping.js";
import { keySource } from "../enumerable/stages.js";
import { make } from "../factories.js";
import type { RubyHash } from "../hash/ruby-hash.js";
import { admitSubclass, BASE_CLASS, runAs, isRunning } from "../subclassing/index.js";
import { valuesOf } from "../table/convert.js";
import { diffFormOf } from "../table/diff-form.js";
import { blockGiven, splitBlock, type Block } from "../values/calling/block.js";
import { conversionError } from "../values/calling/coerce.js";
import { checkOptions } from "../values/calling/options.js";
import { compare } from "../values/comparing/compare.js";
import { eql } from "../values/comparing/equality.js";
import { hashCode } from "../values/comparing/hash-code.js";
import { BRAND, type Kind } from "../values/kind.js";
import { join } from "../values/nesting/flatten.js";
import { inspect, type InspectOptions } from "../values/printing/inspect.js";
import { isNil } from "../values/scalars/nil.js";
import type { Given } from "../values/types.js";
import { storedViewOf } from "../values/views/view-of.js";
import { TABLE } from "../values/views/view.js";
import { flattened, SetChanges, type Flat } from "./set-changes.js";
import { contains, haveCommonMember, requireSet, sharedMembers } from "./set-comparison.js";
import { isSet, linkedGroups } from "./set-groups.js";
import { copyOfSet, duplicateOf, emptySetLike, withAll, withNoneOf } from "./set-results.js";
import { itemsOf } from "./set-table.js";

type AnySet = RubySet | ReadonlySet<unknown>;

/** Ruby's `Set`: ordered, with members compared as hash keys are. */
export class RubySet<out T = unknown> extends SetChanges<T> {
  static {
    markClass(this, "Set");
  }

  /**
   * An empty set, or one of the given items, or of the block's answers for them.
   * @example
   * new RubySet([[1], [1], [2]]); // => Set[[1], [2]]
   * new RubySet(["a", "bb"], (word) => word.length); // => Set[1, 2]
   */
  constructor(items?: Iterable<T> | null);
  constructor(items: Iterable<T> | null | undefined, block: (item: T) => T);
  // A constructor has no type parameters of its own, so it cannot relate the items to the block's parameter.
  constructor(items: Iterable<unknown> | null | undefined, block: (item: never) => T);
  constructor(items?: Iterable<unknown> | null, block?: (item: never) => T) {
    super();
    if (new.target !== RubySet) admitSubclass(this);
    const transforms = blockGiven(block, 1);
    if (isNil(items)) return;
    for (const item of itemsOf(items)) this[TABLE].add(transforms ? block(item as never) : (item as T), true);
  }

  /**
   * Ruby's `Set[...]`: a set of the arguments.
   * @example
   * RubySet.of(1, 2, 1); // => Set[1, 2]
   */
  static of<T>(...items: T[]): RubySet<T>;
  static of<Items extends unknown[]>(...items: Items): RubySet<Items[number]>;
  static of(...items: unknown[]): RubySet {
    // Passed as a callback, it has no this.
    return withAll(new (this ?? RubySet)(), items);
  }

  /** The same as `of`. */
  declare static "[]": typeof RubySet.of;

  /**
   * A set of the members of both.
   * @example
   * new RubySet([1]).union([2]); // => Set[1, 2]
   */
  union<Self extends object>(this: Self, other: Iterable<T>): Self;
  union<U>(other: Iterable<U>): RubySet<T | U>;
  union(other: Iterable<T>): unknown {
    return withAll(duplicateOf(this), other);
  }

  /**
   * A set of the members that both have.
   * @example
   * new RubySet([1, 2]).intersection([2, 3]); // => Set[2]
   */
  intersection<Self extends object>(this: Self, other: Iterable<unknown>): Self;
  /** @hidden A subclass may override it with this type. */
  intersection(other: Iterable<unknown>): RubySet<T>;
  intersection(other: Iterable<unknown>): unknown {
    const shared = emptySetLike(this);
    for (const item of sharedMembers(this, other)) shared.add(item as T);
    return shared;
  }

  /**
   * A set of the members that the other lacks.
   * @example
   * new RubySet([1, 2]).difference([2]); // => Set[1]
   */
  difference<Self extends object>(this: Self, other: Iterable<unknown>): Self;
  /** @hidden A subclass may override it with this type. */
  difference(other: Iterable<unknown>): RubySet<T>;
  difference(other: Iterable<unknown>): unknown {
    return withNoneOf(duplicateOf(this), other);
  }

  /**
   * A set of the members that only one of the two has.
   * @example
   * new RubySet([1, 2]).symmetricDifference([2, 3]); // => Set[1, 3]
   */
  symmetricDifference<Self extends object>(this: Self, other: Iterable<T>): Self;
  symmetricDifference<U>(other: Iterable<U>): RubySet<T | U>;
  symmetricDifference(other: Iterable<T>): unknown {
    const result = duplicateOf(this);
    // A subclass may have a method of this name for a purpose of its own.
    const remove = RubySet.prototype.deleteIfPresent;
    const theirs = emptySetLike(this, isSet(other) && storedViewOf(other).comparesByIdentity);
    for (const item of withAll(theirs, other)) if (remove.call(result, item) === undefined) result.add(item);
    result[TABLE].closeHoles();
    return result;
  }

  /**
   * A set in which each member that is a set is replaced by its own members, at every depth.
   * @example
   * RubySet.of(RubySet.of(1, 2), RubySet.of(2, 3)).flatten(); // => Set[1, 2, 3]
   */
  flatten<Member = T>(): RubySet<Flat<Given<Member>>>;
  flatten(): unknown {
    return flattened(this);
  }

  /**
   * A hash from each answer of the block to the set of the members that gave it.
   * @example
   * RubySet.of(1, 2, 3).classify((n) => n % 2); // => {1 => Set[1, 3], 0 => Set[2]}
   */
  classify(): Enumerator<T, [T], MakesKeys<this>>;
  classify<Key>(block: (member: T) => Key): RubyHash<Key, this>;
  classify(block?: (member: T) => unknown): unknown {
    const yields = keySource(this[TABLE]);
    const run = (key: Block<[T]>): unknown =>
      make.hash(grouped(yields, key).mapValues((group) => withAll(emptySetLike(this), group)));
    return runCall(this, block, { method: "classify", yields, run });
  }

  /**
   * Splits the set into a set of subsets, by the block's answer for each member. With `{ pairwise: true }`, the block
   * is given two members and says whether they belong together, as a Ruby block with two parameters does.
   * @example
   * RubySet.of(1, 2, 3).divide((n) => n % 2); // => Set[Set[1, 3], Set[2]]
   * RubySet.of(1, 2, 9).divide({ pairwise: true }, (a, b) => Math.abs(a - b) === 1); // => Set[Set[1, 2], Set[9]]
   */
  divide(): Enumerator<T, [T], Returns<RubySet<this>>>;
  divide(block: (member: T) => unknown): RubySet<this>;
  divide(options: { pairwise: true }, block: (a: T, b: T) => unknown): RubySet<this>;
  divide(...args: unknown[]): unknown {
    const block = splitBlock<T[]>(args, 0, 1);
    const [options = {}] = args as [{ pairwise?: boolean }?];
    checkOptions(options, ["pairwise"]);
    const yields = keySource(this[TABLE]);
    const run = (given: Block<T[]>): unknown => {
      const groups = options.pairwise
        ? linkedGroups(this.toArray(), given)
        : valuesOf(grouped(yields, given));
      return new RubySet(groups.map((group) => withAll(emptySetLike(this), group)));
    };
    return runCall<T, T[]>(this, block, { method: "divide", args, yields, run });
  }

  /**
   * The members as `toS` gives them, with the separator between. Arrays among them are joined too.
   * @example
   * RubySet.of(1, sym("a")).join(", "); // => "1, a"
   */
  join(separator?: string | null): string {
    if (this.isEmpty()) return "";
    if (!isNil(separator) && typeof separator !== "string") throw conversionError(separator, "String");
    return join(this.toArray(), separator ?? "");
  }

  /** @internal */
  override toSet(block?: Block<[T]>): never {
    return (
      block === undefined && this.constructor === RubySet ? this : super.toSet(block as Block<[T]>)
    ) as never;
  }

  /**
   * A shallow, unfrozen copy of the same class. It compares by identity if this set does.
   * @example
   * new RubySet([1]).freeze().dup().add(2); // => Set[1, 2]
   */
  dup<Self extends object>(this: Self): Self;
  /** @hidden A subclass may override it with this type. */
  dup(): RubySet<T>;
  dup(): unknown {
    return copyOfSet(this, this[TABLE].copy());
  }

  /**
   * Like `dup`, but the copy is frozen if the original is. Pass `{ freeze: true }` or `{ freeze: false }` to choose.
   * @example
   * new RubySet().freeze().clone().isFrozen(); // => true
   */
  clone(options: { freeze?: boolean } = {}): this {
    checkOptions(options, ["freeze"]);
    return (options.freeze ?? this.isFrozen()) ? this.dup().freeze() : this.dup();
  }

  /**
   * Whether the two have a member in common.
   * @example
   * new RubySet([1, 2]).intersects([2]); // => true
   */
  intersects(other: Iterable<unknown>): boolean {
    return haveCommonMember(this, other);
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
    return contains(requireSet(other), this, { proper: false });
  }

  /**
   * Whether the other set has every member of this one, and more.
   * @example
   * new RubySet([1]).isProperSubsetOf(new Set([1])); // => false
   */
  isProperSubsetOf(other: AnySet): boolean {
    return contains(requireSet(other), this, { proper: true });
  }

  /**
   * Whether this set has every member of the other.
   * @example
   * new RubySet([1, 2]).isSupersetOf(new Set([1])); // => true
   */
  isSupersetOf(other: AnySet): boolean {
    return contains(this, requireSet(other), { proper: false });
  }

  /**
   * Whether this set has every member of the other, and more.
   * @example
   * new RubySet([1, 2]).isProperSupersetOf(new Set([1])); // => true
   */
  isProperSupersetOf(other: AnySet): boolean {
    return contains(this, requireSet(other), { proper: true });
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
   * The set as Ruby 4.0 prints it.
   * @example
   * new RubySet([1]).inspect(); // => "Set[1]"
   */
  inspect(options?: InspectOptions): string {
    return runAs(this, "inspect", () => inspect(this, options));
  }

  /**
   * The same as `inspect`.
   * @example
   * `${new RubySet([1])}`; // => "Set[1]"
   */
  override toString(): string {
    return isRunning(this, "inspect") ? inspect(this) : runAs(this, "inspect", () => this.inspect());
  }

  /**
   * The members as an array, for `JSON.stringify`.
   * @example
   * JSON.stringify(new RubySet([1])); // => "[1]"
   */
  toJSON(): unknown[];
  toJSON(...args: unknown[]): unknown {
    return diffFormOf(this, args) ?? runAs(this, "toJSON", () => toJsonData(this));
  }

  /** @internal */
  get [BASE_CLASS](): object {
    return RubySet;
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
