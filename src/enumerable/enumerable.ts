import { ArgumentError } from "../errors.js";
import { make } from "../factories.js";
import { optionalBlock, requireBlock, splitBlock, takeBlock, type Block } from "../values/calling/block.js";
import { checkArity } from "../values/calling/coerce.js";
import { inspect } from "../values/printing/inspect.js";
import type { Class } from "../values/classes/is-a.js";
import { methodOf } from "../values/kind.js";
import { matcher, type Matching, type Pattern } from "../values/comparing/pattern.js";
import type { Field, Fields, Given, Truthy } from "../values/types.js";
import {
  asLazyAs,
  gather,
  gatherWith,
  generate,
  isLazy,
  iterate,
  runMethod,
  runOrStep,
  SOURCE,
  visiting,
} from "./calls.js";
import type { Chunks, FilterMaps, FlatMaps, Maps, Returns, Spread } from "./enumerator/deferred-result.js";
import type { Enumerator } from "./enumerator/enumerator.js";
import { Indexing } from "./indexing.js";
import type { RowKey } from "./records.js";
import { chunked, slicedAfter, slicedBefore, slicedBetween, slicedEvery, windows } from "./slices.js";
import { onElement, unsized } from "./source.js";
import {
  accompanied,
  chained,
  cycled,
  dropped,
  droppedWhile,
  filtered,
  filterMapped,
  flatMapped,
  grepped,
  indexed,
  mapped,
  plucked,
  reversed,
  takeBlockUnlessClass,
  taken,
  takenWhile,
  unique,
  zipped,
} from "./stages.js";

export type ItemOf<List> = List extends Iterable<infer Item> ? Item : never;
export type Zipped<E, Others extends unknown[]> = [
  E,
  ...{ [I in keyof Others]: ItemOf<Others[I]> | undefined },
];

/** What a block is given once the elements are known to be of the type `S`. A key and a value stay as they are. */
export type Narrowed<A extends unknown[], S> =
  Given<A> extends [unknown] ? [S] : Extract<Given<A>, unknown[]>;

const NO_BLOCK = "tried to create Proc object without a block";

/** The last layer of what every enumerable has: the methods that map, filter and slice. */
export abstract class Mapping<out E, out A extends unknown[] = [E]> extends Indexing<E, A> {
  /**
   * An array of the block's answers.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).map((k, v) => k.repeat(v)); // => ["a", "bb"]
   */
  map(): Enumerator<E, A, Maps>;
  map<R>(block: Block<A, R>): R[];
  map(block?: Block<A>): unknown {
    return gatherWith(this, "map", block, mapped);
  }

  /**
   * An array of the block's answers, with those that are arrays spliced in.
   * @example
   * RubyHash.from({ a: [1, 2], b: [3] }).flatMap((_k, v) => v); // => [1, 2, 3]
   */
  flatMap(): Enumerator<E, A, FlatMaps>;
  flatMap<R>(block: Block<A, R>): Spread<R>[];
  flatMap(block?: Block<A>): unknown {
    const spreads = isLazy(this) ? isListOrLazy : isList;
    return gatherWith(this, "flat_map", block, (source, given) => flatMapped(source, given, spreads));
  }

  /**
   * An array of the block's truthy answers.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).filterMap((k, v) => v > 1 && k); // => ["b"]
   */
  filterMap(): Enumerator<E, A, FilterMaps>;
  filterMap<R>(block: Block<A, R>): Truthy<R>[];
  filterMap(block?: Block<A>): unknown {
    return gatherWith(this, "filter_map", block, filterMapped);
  }

  /**
   * An array of the elements that the block accepts. On a hash it gives an array of pairs, where `select` gives a hash.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).findAll((_k, v) => v > 1); // => [["b", 2]]
   */
  findAll(): Enumerator<E, A, Returns<E[]>>;
  findAll(block: Block<A>): E[];
  findAll(block?: Block<A>): unknown {
    return gatherWith(this, "find_all", block, filtered);
  }

  /**
   * The elements that match a pattern, or the block's answers for them. The function `matches` lists the kinds of
   * pattern. If it is a class, TypeScript knows that the elements are of that class.
   * @example
   * enumerable(["ant", "bee"]).grep(/^b/); // => ["bee"]
   * enumerable([1, "bee"]).grep(String, (word) => word.length); // => [3]
   */
  grep<S extends E>(pattern: (element: E) => element is S): S[];
  grep<C extends Class, Item = E>(pattern: C): Matching<Given<Item>, C>[];
  grep(pattern: (element: E) => unknown): E[];
  grep(pattern: Pattern<E>): E[];
  grep<S extends E, R, Args extends unknown[] = A>(
    pattern: (element: E) => element is S,
    block: Block<Narrowed<Args, S>, R>,
  ): R[];
  grep<C extends Class, R, Item = E, Args extends unknown[] = A>(
    pattern: C,
    block: Block<Narrowed<Args, Matching<Given<Item>, C>>, R>,
  ): R[];
  grep<R>(pattern: (element: E) => unknown, block: Block<A, R>): R[];
  grep<R>(pattern: Pattern<E>, block: Block<A, R>): R[];
  grep(...args: unknown[]): unknown {
    return gather(this, "grep", grepped(this[SOURCE](), args, true), args);
  }

  /**
   * The elements that do not match a pattern, or the block's answers for them.
   * @example
   * enumerable(["ant", "bee"]).grepV(/^b/); // => ["ant"]
   */
  grepV(pattern: (element: E) => unknown): E[];
  grepV(pattern: Pattern<E>): E[];
  grepV<R>(pattern: (element: E) => unknown, block: Block<A, R>): R[];
  grepV<R>(pattern: Pattern<E>, block: Block<A, R>): R[];
  grepV(...args: unknown[]): unknown {
    return gather(this, "grep_v", grepped(this[SOURCE](), args, false), args);
  }

  /**
   * The value under a key in each element, such as a hash or an object. With several keys, each element gives an array
   * of values. From Rails.
   * @example
   * enumerable([{ id: 1, n: "a" }, { id: 2, n: "b" }]).pluck("id"); // => [1, 2]
   */
  pluck<const Key extends RowKey<E>, Row = E>(key: Key): Field<Given<Row>, Key>[];
  pluck<const Keys extends [RowKey<E>, ...RowKey<E>[]], Row = E>(...keys: Keys): Fields<Given<Row>, Keys>[];
  pluck(...keys: unknown[]): unknown {
    return gather(this, "map", plucked(this[SOURCE](), keys));
  }

  /**
   * The first `count` elements.
   * @example
   * enumerable([1, 2, 3]).take(2); // => [1, 2]
   */
  take(count: number): E[] {
    checkArity(arguments.length, 1);
    return gather(this, "take", taken(this[SOURCE](), count), [count]);
  }

  /**
   * The elements before the first that the block refuses.
   * @example
   * enumerable([1, 5, 2]).takeWhile((n) => n < 3); // => [1]
   */
  takeWhile(): Enumerator<E, A, Returns<E[]>>;
  takeWhile(block: Block<A>): E[];
  takeWhile(block?: Block<A>): unknown {
    return gatherWith(this, "take_while", block, takenWhile, unsized(taken(this[SOURCE](), 1)));
  }

  /**
   * The elements after the first `count`.
   * @example
   * enumerable([1, 2, 3]).drop(2); // => [3]
   */
  drop(count: number): E[] {
    checkArity(arguments.length, 1);
    return gather(this, "drop", dropped(this[SOURCE](), count), [count]);
  }

  /**
   * Skips elements while the block accepts them, and gives the rest.
   * @example
   * enumerable([1, 5, 2]).dropWhile((n) => n < 3); // => [5, 2]
   */
  dropWhile(): Enumerator<E, A, Returns<E[]>>;
  dropWhile(block: Block<A>): E[];
  dropWhile(block?: Block<A>): unknown {
    return gatherWith(this, "drop_while", block, droppedWhile, unsized(taken(this[SOURCE](), 1)));
  }

  /**
   * The elements without repeats, compared by `eql`. With a block, its answers are compared instead.
   * @example
   * enumerable([{ a: 1 }, { a: 1 }]).uniq(); // => [{"a" => 1}]
   */
  uniq(block?: Block<A>): E[] {
    return gather(this, "uniq", unique(this[SOURCE](), optionalBlock(block)));
  }

  /**
   * An array of rows, each with an element and the items at the same position in the other lists. With a block, it
   * calls that with each row and returns nil.
   * @example
   * enumerable([1, 2]).zip(["a"]); // => [[1, "a"], [2, nil]]
   */
  zip<Others extends Iterable<unknown>[]>(...others: Others): Zipped<E, Others>[];
  zip<Other extends Iterable<unknown>>(other: Other, block: (row: Zipped<E, [Other]>) => unknown): undefined;
  zip<Others extends Iterable<unknown>[]>(
    ...args: [...Others, (row: Zipped<E, Others>) => unknown]
  ): undefined;
  // Never chosen. Where more than three signatures fail, the compiler explains only the last, and so blames the block.
  /** @hidden */
  zip<Other extends Iterable<unknown>>(other: Other, block: (row: Zipped<E, [Other]>) => unknown): undefined;
  zip(...args: unknown[]): unknown {
    const block = takeBlock<[unknown[]]>(args);
    const rows = zipped(this[SOURCE](), args);
    return block ? rows.each(block) : gather(this, "zip", rows, args);
  }

  /**
   * Calls the block with each element and its position.
   * @example
   * RubyHash.from({ a: 1 }).eachWithIndex().map(([k, v], i) => [i, k, v]); // => [[0, "a", 1]]
   */
  eachWithIndex(): Enumerator<[E, number], [E, number], Returns<this>>;
  eachWithIndex(block: (element: E, index: number) => unknown): this;
  eachWithIndex(block?: (element: E, index: number) => unknown): unknown {
    return iterate(this, "each_with_index", indexed(this[SOURCE](), 0), block);
  }

  /**
   * Calls the block with each element and `memo`, and returns `memo`.
   * @example
   * enumerable(["a"]).eachWithObject(new RubyHash(), (word, h) => h.set(word, 1)); // => {"a" => 1}
   */
  eachWithObject<M>(memo: M): Enumerator<[E, M], [E, M], Returns<M>>;
  eachWithObject<M>(memo: M, block: (element: E, memo: M) => unknown): M;
  eachWithObject(...args: unknown[]): unknown {
    const block = splitBlock<[E, unknown]>(args, 1);
    const [memo] = args;
    const yields = accompanied(this[SOURCE](), memo);
    return runOrStep(this, block, {
      method: "each_with_object",
      args: [memo],
      yields,
      run: visiting(yields, memo),
    });
  }

  /**
   * Calls the block with each element.
   * @example
   * RubyHash.from({ a: 1 }).eachEntry().toArray(); // => [["a", 1]]
   */
  eachEntry(): Enumerator<E, A, Returns<this>>;
  eachEntry(block: Block<A>): this;
  eachEntry(block?: Block<A>): unknown {
    return iterate(this, "each_entry", this[SOURCE](), block);
  }

  /**
   * Calls the block with each element, last first.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).reverseEach().toH(); // => {"b" => 2, "a" => 1}
   */
  reverseEach(): Enumerator<E, A, Returns<this>>;
  reverseEach(block: Block<A>): this;
  reverseEach(block?: Block<A>): unknown {
    return iterate(this, "reverse_each", reversed(this[SOURCE]()), block);
  }

  /**
   * Calls the block with the elements, `size` at a time.
   * @example
   * enumerable([1, 2, 3]).eachSlice(2).toArray(); // => [[1, 2], [3]]
   */
  eachSlice(size: number): Enumerator<E[], [E[]], Returns<this>>;
  eachSlice(size: number, block: (slice: E[]) => unknown): this;
  eachSlice(...args: unknown[]): unknown {
    const block = splitBlock<[E[]]>(args, 1);
    return iterate(this, "each_slice", slicedEvery(this[SOURCE](), args[0]), block, args);
  }

  /**
   * Calls the block with each run of `size` neighbours.
   * @example
   * enumerable([1, 2, 3]).eachCons(2).toArray(); // => [[1, 2], [2, 3]]
   */
  eachCons(size: number): Enumerator<E[], [E[]], Returns<this>>;
  eachCons(size: number, block: (window: E[]) => unknown): this;
  eachCons(...args: unknown[]): unknown {
    const block = splitBlock<[E[]]>(args, 1);
    return iterate(this, "each_cons", windows(this[SOURCE](), args[0]), block, args);
  }

  /**
   * Calls the block with the elements `times` times over, or without end.
   * @example
   * enumerable([1, 2]).cycle().first(5); // => [1, 2, 1, 2, 1]
   */
  cycle(times?: number): Enumerator<E, A, Returns<undefined>>;
  cycle(block: Block<A>): undefined;
  cycle(times: number | undefined, block: Block<A>): undefined;
  cycle(...args: unknown[]): unknown {
    const block = splitBlock<A>(args, 0, 1);
    const yields = cycled(this[SOURCE](), args[0]);
    return runOrStep(this, block, { method: "cycle", args, yields, run: visiting(yields, undefined) });
  }

  /**
   * An enumerator over the elements, and then over those of the others.
   * @example
   * enumerable([1]).chain([2], new Set([3])).toArray(); // => [1, 2, 3]
   */
  chain<Others extends Iterable<unknown>[]>(...others: Others): Enumerator<E | ItemOf<Others[number]>>;
  chain(...others: Iterable<unknown>[]): unknown {
    const yields = chained(this[SOURCE](), others);
    const run = (block: Block<[unknown]>): unknown => visiting(yields, chain)(block);
    const describe = (): string => `#<Enumerator::Chain: ${inspect([this, ...others])}>`;
    const chain: unknown = asLazyAs(this, make.enumerator({ yields, run, describe }));
    return chain;
  }

  /**
   * Groups neighbouring elements for which the block gives the same answer, as `[answer, elements]` pairs. An answer of
   * nil or `:_separator` drops the element, and `:_alone` gives it a group of its own.
   * @example
   * enumerable([1, 3, 2]).chunk((n) => n % 2).toArray(); // => [[1, [1, 3]], [0, [2]]]
   */
  chunk(): Enumerator<E, A, Chunks<E>>;
  chunk<Key>(block: Block<A, Key>): Enumerator<[NonNullable<Key>, E[]]>;
  chunk(block?: Block<A>): unknown {
    return runMethod(this, "chunk", block, (key) => generate(this, chunked(this[SOURCE](), key)));
  }

  /**
   * Splits the elements into groups. Two neighbours stay together if the block accepts them.
   * @example
   * enumerable([1, 2, 4]).chunkWhile((a, b) => b === a + 1).toArray(); // => [[1, 2], [4]]
   */
  chunkWhile(block: (before: E, after: E) => unknown): Enumerator<E[]> {
    return generate(this, slicedBetween(this[SOURCE](), requireBlock(block, NO_BLOCK), false));
  }

  /**
   * Splits the elements into groups, with a cut between each two neighbours that the block accepts.
   * @example
   * enumerable([1, 2, 4]).sliceWhen((a, b) => b > a + 1).toArray(); // => [[1, 2], [4]]
   */
  sliceWhen(block: (before: E, after: E) => unknown): Enumerator<E[]> {
    return generate(this, slicedBetween(this[SOURCE](), requireBlock(block, NO_BLOCK), true));
  }

  /**
   * Splits the elements into groups, with a cut before each one that matches the pattern or that the block accepts.
   * @example
   * enumerable(["#a", "b", "#c"]).sliceBefore(/#/).toArray(); // => [["#a", "b"], ["#c"]]
   */
  sliceBefore(block: Block<A>): Enumerator<E[]>;
  sliceBefore(pattern: Pattern<E>): Enumerator<E[]>;
  sliceBefore(...args: unknown[]): Enumerator<E[]> {
    const block = takeBlockUnlessClass<A>(args);
    checkArity(args.length, block ? 0 : 1);
    return generate(this, slicedBefore(this[SOURCE](), block ?? onElement(this[SOURCE](), matcher(args[0]))));
  }

  /**
   * Splits the elements into groups, with a cut after each one that matches the pattern or that the block accepts.
   * @example
   * enumerable([1, 0, 2]).sliceAfter(0).toArray(); // => [[1, 0], [2]]
   */
  sliceAfter(block: Block<A>): Enumerator<E[]>;
  sliceAfter(pattern: Pattern<E>): Enumerator<E[]>;
  sliceAfter(...args: unknown[]): Enumerator<E[]> {
    const block = takeBlockUnlessClass<A>(args);
    if (block && args.length > 0) throw new ArgumentError("both pattern and block are given");
    checkArity(args.length, block ? 0 : 1);
    return generate(this, slicedAfter(this[SOURCE](), block ?? onElement(this[SOURCE](), matcher(args[0]))));
  }
}

function isList(answer: unknown): answer is Iterable<unknown> {
  return Array.isArray(answer);
}

function isListOrLazy(answer: unknown): answer is Iterable<unknown> {
  return Array.isArray(answer) || methodOf(answer, "force") !== undefined;
}
