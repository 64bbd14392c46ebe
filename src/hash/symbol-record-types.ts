import type { DeepMergeOptions } from "../deep/merge-options.js";
import type {
  ClashBlock,
  DeepKey,
  DeepMerged,
  DeepObjects,
  DeepRetyped,
  Leaf,
  NotALeaf,
} from "../deep/types.js";
import type { Dug, Given, HashLike, Keyed, ValueOf } from "../values/types.js";
import type { Resolver } from "./merging.js";
import type { Fields, Flatten, KeysHolding, OverlaidAll, Shaped } from "./record.js";
import type { RubyHash } from "./ruby-hash.js";

/** The members of a union that are plain objects. */
type Literals<T> = T extends readonly unknown[] | Keyed | { toHash(): unknown }
  ? never
  : [NotALeaf<T>] extends [never]
    ? never
    : T;

/** `T` as a symbol record holds it. Its plain objects make one record, since a union of records has few methods to call. */
export type Recorded<T> = unknown extends T
  ? unknown
  : RecordedOthers<T> | ([Literals<T>] extends [never] ? never : SymbolRecord<Literals<T>>);

type RecordedOthers<T> = T extends readonly unknown[]
  ? number extends T["length"]
    ? Recorded<T[number]>[]
    : RecordedFields<T>
  : [Literals<T>] extends [never]
    ? T
    : never;

export type RecordedFields<T> = { [Key in keyof T]: Recorded<T[Key]> };

/** What may be stored where the shape has a `T`. */
type Storable<T> = T | Recorded<T>;
type Held = { readonly "~shape": unknown };
type Values<Shape> = Required<Shape>[keyof Shape];

/** The shape that a record was made from, or the type of a plain object. */
export type Written<T> = T extends SymbolRecordMethods<infer Shape> ? Shape : Fields<T>;
type AllWritten<Others> = { [I in keyof Others]: Written<Others[I]> };

// A method that gives another record restates the shape as `Mine`. Otherwise the compiler, to compare two records, would
// compare their results, and the results of those, without end.
/** The signatures that a symbol record tries before those of `RubyHash`, which read by a symbol. */
export interface SymbolRecordMethods<Shape> {
  /** Only in the types: the shape as it is held. It shuts the record out of the unchecked `set`. */
  readonly "~shape": RecordedFields<Shape>;
  // These take the shape from `this`. They are then the same on every record, and so can be called on a union of records.
  get<Self extends Held, Key extends keyof Self["~shape"]>(this: Self, key: Key): Self["~shape"][Key];
  fetch<Self extends Held, Key extends keyof Self["~shape"]>(
    this: Self,
    key: Key,
  ): Required<Self["~shape"]>[Key];
  fetch<Self extends Held, Key extends keyof Self["~shape"], R>(
    this: Self,
    key: Key,
    block: (key: symbol) => R,
  ): Required<Self["~shape"]>[Key] | R;
  fetch<Self extends Held, Key extends keyof Self["~shape"], F>(
    this: Self,
    key: Key,
    fallback: F,
  ): Required<Self["~shape"]>[Key] | F;
  set<Key extends keyof Shape>(key: Key, value: Storable<Shape[Key]>): this;
  set(key: symbol, value: Storable<Values<Shape>>): this;
  store<Key extends keyof Shape>(key: Key, value: Storable<Shape[Key]>): Recorded<Shape[Key]>;
  store(key: symbol, value: Storable<Values<Shape>>): Recorded<Values<Shape>>;
  getOrStore<Key extends keyof Shape>(
    key: Key,
    block: () => Storable<Required<Shape>[Key]>,
  ): Recorded<NonNullable<Shape[Key]>>;
  getOrStore(key: symbol, block: () => Storable<Values<Shape>>): Recorded<NonNullable<Values<Shape>>>;
  increment(key: KeysHolding<Shape, number> | symbol, amount?: number): number;
  increment(key: KeysHolding<Shape, bigint> | symbol, amount: bigint): bigint;
  delete<Key extends keyof Shape>(key: Key): Recorded<Shape[Key]> | undefined;
  delete<Key extends keyof Shape, R>(key: Key, block: (key: symbol) => R): Recorded<Required<Shape>[Key]> | R;
  valuesAt<Keys extends (keyof Shape)[]>(...keys: Keys): { [I in keyof Keys]: Recorded<Shape[Keys[I]]> };
  fetchValues<Keys extends (keyof Shape)[]>(
    ...keys: Keys
  ): { [I in keyof Keys]: Recorded<Required<Shape>[Keys[I]]> };
  dig<Key extends keyof Shape, const Path extends readonly unknown[]>(
    key: Key,
    ...path: Path
  ): Dug<Recorded<Shape[Key]>, Path>;
  bury(key: keyof Shape, ...pathAndValue: [...path: unknown[], value: unknown]): this;
  slice<Key extends keyof Shape, Mine = Shape>(...keys: Key[]): Sliced<Given<Mine>, Key>;
  slice<Mine = Shape>(...keys: (keyof Shape | symbol)[]): SomeOf<Given<Mine>>;
  except<Key extends keyof Shape, Mine = Shape>(...keys: Key[]): Excepted<Given<Mine>, Key>;
  except<Mine = Shape>(...keys: (keyof Shape | symbol)[]): SomeOf<Given<Mine>>;
  excluding<Mine = Shape>(
    ...keys: (keyof Shape | symbol | readonly (keyof Shape | symbol)[])[]
  ): RubyHash<symbol, Recorded<Values<Given<Mine>>>>;
  sliceInPlace<Key extends keyof Shape, Mine = Shape>(...keys: Key[]): Excepted<Given<Mine>, Key>;
  sliceInPlace<Mine = Shape>(...keys: (keyof Shape | symbol)[]): SomeOf<Given<Mine>>;
  exceptInPlace(...keys: (keyof Shape | symbol)[]): this;
  extractInPlace<Key extends keyof Shape, Mine = Shape>(...keys: Key[]): Sliced<Given<Mine>, Key>;
  extractInPlace<Mine = Shape>(...keys: (keyof Shape | symbol)[]): SomeOf<Given<Mine>>;
  compact<Mine = Shape>(): SymbolRecord<Compacted<Given<Mine>>>;
  merge<Others extends [Shaped, ...Shaped[]], Mine = Shape>(
    ...others: Others
  ): SymbolRecord<OverlaidAll<Given<Mine>, AllWritten<Others>>>;
  merge<Other extends Shaped, R, Mine = Shape>(
    other: Other,
    block: Resolver<symbol, Recorded<Values<Shape>>, Recorded<Values<Written<Other>>>, R>,
  ): SymbolRecord<Resolved<Given<Mine>, Written<Other>, R>>;
  merge<Others extends HashLike[], Value = Values<Shape>>(
    ...others: Others
  ): AnyNames<Given<Value> | ValueOf<Others[number]>>;
  merge<Others extends HashLike[], R, Value = Values<Shape>>(
    ...args: [
      ...others: Others,
      block: Resolver<
        symbol,
        Recorded<Given<Value> | ValueOf<Others[number]>>,
        Recorded<ValueOf<Others[number]>>,
        R
      >,
    ]
  ): AnyNames<Given<Value> | ValueOf<Others[number]> | R>;
  mergeInPlace(...others: Changes<Shape>[]): this;
  mergeInPlace(
    other: Changes<Shape>,
    block: Resolver<symbol, Recorded<Values<Shape>>, Recorded<Values<Shape>>, Storable<Values<Shape>>>,
  ): this;
  reverseMerge<Other extends Shaped, Mine = Shape>(
    other: Other,
  ): SymbolRecord<Resolved<Written<Other>, Given<Mine>, never>>;
  reverseMerge<Other extends HashLike, Value = Values<Shape>>(
    other: Other,
  ): AnyNames<Given<Value> | ValueOf<Other>>;
  reverseMergeInPlace(other: Changes<Shape>): this;
  deepMerge<Other extends Shaped, const Options extends DeepMergeOptions = object, Mine = Shape>(
    other: Other,
    options?: Options & HashLike,
  ): SymbolRecord<DeepOverlaid<Given<Mine>, Written<Other>, Options, never>>;
  deepMerge<Other extends Shaped, R, Mine = Shape>(
    other: Other,
    block: DeepResolver<Given<Mine>, Other, R>,
  ): SymbolRecord<DeepOverlaid<Given<Mine>, Written<Other>, object, R>>;
  deepMerge<Other extends Shaped, const Options extends DeepMergeOptions, R, Mine = Shape>(
    other: Other,
    options: Options & HashLike,
    block: DeepResolver<Given<Mine>, Other, R>,
  ): SymbolRecord<DeepOverlaid<Given<Mine>, Written<Other>, Options, R>>;
  deepMerge<Other extends HashLike, Mine = Shape>(
    other: Other,
    block?: DeepResolver<Given<Mine>, Other, unknown>,
  ): AnyNames<unknown>;
  deepMerge<Other extends HashLike, Mine = Shape>(
    other: Other,
    options: DeepMergeOptions | undefined,
    block?: DeepResolver<Given<Mine>, Other, unknown>,
  ): AnyNames<unknown>;
  deepSlice(...selection: (keyof Shape | symbol | object)[]): AnyNames<unknown>;
  unflattenKeys(separator?: string): AnyNames<unknown>;
  deepTransformValues<R, Mine = Shape>(block: (value: Leaf<Given<Mine>>) => R): WithLeaves<Given<Mine>, R>;
  deepTransformValuesInPlace<R, Mine = Shape>(
    block: (value: Leaf<Given<Mine>>) => R,
  ): WithLeaves<Given<Mine>, R>;
  deepTransformKeysInPlace<Mine = Shape>(
    block: (key: symbol | DeepKey<Recorded<Given<Mine>>>) => unknown,
  ): AnyNames<unknown>;
  deepSymbolizeKeysInPlace(): AnyNames<unknown>;
  symbolizeKeysInPlace(): this;
  toHash(): this;
  toObject(options: { deep: true }): DeepObjects<Shape>;
  toObject(options?: { deep?: false }): RecordedFields<Shape>;
}

type Sliced<Shape, Key> = SymbolRecord<Flatten<Pick<Shape, Key & keyof Shape>>>;
type Excepted<Shape, Key> = SymbolRecord<Flatten<Omit<Shape, Key & keyof Shape>>>;
type WithLeaves<Shape, R> = SymbolRecord<DeepRetyped<Shape, never, R>>;

// Where the compiler cannot tell which names a result has, it must still know that the result converts them.
type SomeOf<Shape> = SymbolRecord<Partial<Shape>>;
type AnyNames<Value> = SymbolRecord<Record<string, Value>>;

type DeepResolver<Shape, Other, R> = ClashBlock<Recorded<Values<Shape>>, Recorded<ValueOf<Other>>, R>;

type Changes<Shape> =
  | { [Key in keyof Shape]?: Storable<Shape[Key]> }
  | { readonly "~shape": Partial<RecordedFields<Shape>> }
  | (RubyHash<symbol, Storable<Values<Shape>>> & { readonly "~shape"?: never });

// The three idle conditions below keep the types under their names, where a declaration file has to write them.

export type DeepOverlaid<Mine, Theirs, Options, R> = Mine extends unknown
  ? DeepMerged<Mine, Theirs, Options, R>
  : never;

/** The shape after a merge whose block answers `R`. */
export type Resolved<Mine, Theirs, R> = Theirs extends unknown
  ? Widened<OverlaidAll<Mine, [Theirs]>, keyof Mine & keyof Theirs, R>
  : never;
type Widened<Shape, Shared, R> = Flatten<{
  [Key in keyof Shape]: Shape[Key] | (Key extends Shared ? R : never);
}>;

type NilKeys<Shape> = {
  [Key in keyof Shape]-?: Shape[Key] extends NonNullable<Shape[Key]> ? never : Key;
}[keyof Shape];
export type Compacted<Shape> = Shape extends unknown
  ? Flatten<Omit<Shape, NilKeys<Shape>> & { [Key in NilKeys<Shape>]?: NonNullable<Shape[Key]> }>
  : never;

/**
 * The type of what `symbolRecord` makes: a `RubyHash` of symbols, for which TypeScript knows the type of the value under
 * each name, as in `SymbolRecord<{ host: string; port: number }>`.
 */
export type SymbolRecord<Shape> = SymbolRecordMethods<Shape> & RubyHash<symbol, Recorded<Values<Shape>>>;
