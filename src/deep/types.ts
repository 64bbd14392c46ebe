import type { IndifferentHash } from "../hash/rails/indifferent-hash.js";
import type { RubyHash } from "../hash/ruby-hash.js";
import type { Nil } from "../values/scalars/nil.js";
import type { Given, Keyed, KeyOf, Opaque, OrUnknown, ValueOf } from "../values/types.js";

type Flatten<T> = { [Key in keyof T]: T[Key] } & {};

/** Types cannot tell a class from an interface, so one that has a method counts as a class. */
type HasMethod<T> = true extends {
  [Key in keyof T]: unknown extends T[Key]
    ? false
    : T[Key] extends (...args: never[]) => unknown
      ? true
      : false;
}[keyof T]
  ? true
  : false;

/** How deep operations treat a value of type `T`, which is not a union. */
type Sort<T> = T extends readonly unknown[]
  ? "array"
  : T extends Keyed
    ? "keyed"
    : T extends Opaque | Iterable<unknown>
      ? "leaf"
      : T extends Record<string, unknown>
        ? "object"
        : T extends object
          ? HasMethod<T> extends true
            ? "leaf"
            : "object"
          : "leaf";

/** Turns away an object that is no hash and has no `toHash`, such as a date or a set. */
export type NotALeaf<T> = T extends { toHash(): unknown }
  ? unknown
  : Sort<T> extends "leaf"
    ? never
    : unknown;

type Item<T> = T extends readonly (infer Element)[] ? Element : never;

/** Counts down the levels that a type is followed for, since a recursive type has no bottom. */
type Levels = [0, 0, 0, 0, 0, 0, 0, 0];
type Next<Left> = Left extends [unknown, ...infer Rest] ? Rest : [];

/** The values inside `T`, at any depth, that are neither hashes nor arrays. */
export type Leaf<T, Left = Levels, Seen = never, Level = T> = T extends unknown
  ? Sort<T> extends "leaf"
    ? T
    : Left extends []
      ? T extends Seen
        ? never
        : unknown
      : Leaf<Sort<T> extends "array" ? Item<T> : ValueOf<T>, Next<Left>, Seen | Level>
  : never;

/** The keys of the hashes inside `T`, at any depth. */
export type DeepKey<T, Left = Levels> = unknown extends T
  ? unknown
  : Left extends []
    ? never
    : T extends unknown
      ? Sort<T> extends "leaf"
        ? never
        : Sort<T> extends "array"
          ? DeepKey<Item<T>, Next<Left>>
          : KeyOf<T> | DeepKey<ValueOf<T>, Next<Left>>
      : never;

/** The values that can clash in a merge: all at any depth, except a hash that can only meet a hash. */
export type Clashing<T, Other, Left = Levels> = unknown extends T
  ? unknown
  : Left extends []
    ? T
    : T extends unknown
      ? Sort<T> extends "leaf"
        ? T
        : Sort<T> extends "array"
          ? T | Clashing<Item<T>, Item<Other>, Next<Left>>
          : | ([NonHash<Other>] extends [never] ? never : T)
            | Clashing<ValueOf<T>, HashValues<Other>, Next<Left>>
      : never;
type NonHash<T> = T extends unknown ? (Sort<T> extends "keyed" | "object" ? never : T) : never;
type HashValues<T> = unknown extends T ? unknown : ValueOf<Exclude<T, NonHash<T>>>;

/** Settles a clash. `path` leads from the top to `key`, and ends with it. */
export type MergeBlock<Mine, Theirs, Answer> = ClashBlock<ValueOf<Mine>, ValueOf<Theirs>, Answer>;
export type ClashBlock<V, OtherV, Answer> = (
  key: unknown,
  mine: Clashing<V, OtherV>,
  theirs: Clashing<OtherV, V>,
  path: unknown[],
) => Answer;

type Sets<O, Name extends string, Value> = Name extends keyof O
  ? Value extends O[Name]
    ? true
    : false
  : false;
type SkipsNil<O> = Sets<O, "nil", "delete"> | Sets<O, "nil", "ignore">;
type Incoming<B, O> = true extends SkipsNil<O> ? Exclude<B, Nil> : B;

type IsIndex<Key extends PropertyKey> = Record<never, never> extends Record<Key, unknown> ? true : false;

/** Whether `T` is sure to have the key, which an optional field or an index signature does not promise. */
type Has<T, Key extends PropertyKey> =
  IsIndex<Key> extends true ? false : T extends Record<Key, unknown> ? true : false;

/** Whether one of the other's values can be an instruction to remove its key. */
type Removes<Value, O> =
  | (Sets<O, "nil", "delete"> extends true ? CanBeNil<Value> : never)
  | ("knockout" extends keyof O
      ? unknown extends Value
        ? true
        : Value extends string
          ? true
          : never
      : never);
type CanBeNil<Value> = unknown extends Value ? true : Value extends Nil ? true : never;
type At<T, Key> = Key extends keyof T ? Required<T>[Key] : never;

/** Whether the result is sure to have the key. An index signature stays as it is. */
type Keeps<A, B, Key extends PropertyKey, O> =
  IsIndex<Key> extends true
    ? true
    : true extends Removes<At<B, Key>, O>
      ? false
      : Has<A, Key> extends true
        ? true
        : true extends SkipsNil<O> & CanBeNil<At<B, Key>>
          ? false
          : Has<B, Key>;

type Clash<A, B, O, R> = [R] extends [never]
  ? O extends { prefer: "self" }
    ? A
    : Incoming<B, O> | (Sets<O, "prefer", "self"> extends true ? A : never)
  : R;

export type MergedValue<A, B, O = object, R = never> = A extends unknown
  ? B extends unknown
    ? [Sort<A>, Sort<B>] extends ["keyed" | "object", "keyed" | "object"]
      ? MergedHash<A, B, O, R>
      : [Sort<A>, Sort<B>] extends ["array", "array"]
        ? keyof O & ("arrays" | "knockout") extends never
          ? Clash<A, B, O, R>
          : (Item<A> | Item<B> | MergedValue<Item<A>, Item<B>, O, R>)[] | R
        : B extends Nil
          ? Clash<A, B, O, R> | (true extends SkipsNil<O> ? A : never)
          : Clash<A, B, O, R>
    : never
  : never;

export type MergedField<A, B, Key extends PropertyKey, O, R> =
  | MergedValue<At<A, Key>, At<B, Key>, O, R>
  | (Has<B, Key> extends true ? never : At<A, Key>)
  | (Has<A, Key> extends true ? never : Incoming<At<B, Key>, O>);

/** Only the keys. Unlike `keyof`, it keeps named keys beside an index signature. */
type Slots<T> = { -readonly [Key in keyof T]-?: unknown };

export type MergedObject<A, B, O, R, Both = Slots<A> & Slots<B>> = Flatten<
  { [Key in keyof Both as Keeps<A, B, Key, O> extends true ? Key : never]: MergedField<A, B, Key, O, R> } & {
    [Key in keyof Both as Keeps<A, B, Key, O> extends true ? never : Key]?: MergedField<A, B, Key, O, R>;
  }
>;

export type MergedEntries<A, B, O, R> =
  ValueOf<A> | Incoming<ValueOf<B>, O> | MergedValue<ValueOf<A>, ValueOf<B>, O, R>;

export type MergedHash<A, B, O, R> = A extends { hashCode(): number } & Keyed
  ? RubyHash<KeyOf<A> | KeyOf<B>, MergedEntries<A, B, O, R>>
  : A extends Keyed
    ? Map<KeyOf<A> | KeyOf<B>, MergedEntries<A, B, O, R>>
    : B extends Keyed
      ? KeyOf<B> extends string | symbol
        ? Record<(KeyOf<A> | KeyOf<B>) & PropertyKey, MergedEntries<A, B, O, R>>
        : Record<string, MergedEntries<A, B, O, R>> | RubyHash<KeyOf<A> | KeyOf<B>, MergedEntries<A, B, O, R>>
      : MergedObject<A, B, O, R>;

/** What is untyped, as the result of `JSON.parse` is, counts as an object of unknown values. */
type Typed<T> = unknown extends T ? Record<string, unknown> : T;

/**
 * `DeepMerged<A, B>` is the type of what `deepMerge` gives for hashes of the types `A` and `B`. Two more type arguments
 * may follow: the type of the options, and that of the block's answer.
 */
export type DeepMerged<A, B, O = object, R = never> = MergedHash<Typed<A>, Typed<B>, O, Given<R>>;

/** `T` with every hash inside it as a `RubyHash`. */
export type DeepHashes<T> = unknown extends T
  ? unknown
  : T extends unknown
    ? Sort<T> extends "leaf"
      ? T
      : Sort<T> extends "array"
        ? DeepHashes<Item<T>>[]
        : RubyHash<KeyOf<T>, OrUnknown<DeepHashes<ValueOf<T>>>>
    : never;

/** `T` with every hash inside it as an `IndifferentHash`. */
export type DeepIndifferent<T> = unknown extends T
  ? unknown
  : T extends unknown
    ? Sort<T> extends "leaf"
      ? T
      : Sort<T> extends "array"
        ? DeepIndifferent<Item<T>>[]
        : IndifferentHash<KeyOf<T>, OrUnknown<DeepIndifferent<ValueOf<T>>>>
    : never;

/** `T` with every hash inside it as a plain object. */
export type DeepObjects<T> = T extends { readonly "~shape": infer Shape }
  ? DeepObjects<Shape>
  : Sort<T> extends "leaf"
    ? T
    : Sort<T> extends "keyed"
      ? { [key: string]: DeepObjects<ValueOf<T>> }
      : // Mapping over an array is done at once, which for a recursive type never ends.
        T extends readonly unknown[]
        ? number extends T["length"]
          ? DeepObjects<T[number]>[]
          : DeepFields<T>
        : DeepFields<T>;
export type DeepFields<T> = { [Key in keyof T]: DeepObjects<T[Key]> };

/**
 * `T` with the keys of every hash inside it as `Key`, or with every leaf as `Value`; `never` changes nothing. Where
 * hashes keep their class, an `IndifferentHash` goes on holding symbols as strings.
 */
export type DeepRetyped<T, Key, Value, KeepsClass = false> = unknown extends T
  ? unknown
  : T extends unknown
    ? Sort<T> extends "leaf"
      ? Or<Value, T>
      : Sort<T> extends "array"
        ? DeepRetyped<Item<T>, Key, Value, KeepsClass>[]
        : [KeepsClass, T] extends [true, IndifferentHash<unknown>]
          ? IndifferentHash<
              Key extends symbol ? string : Key,
              DeepRetyped<ValueOf<T>, Key, Value, KeepsClass>
            >
          : T extends { hashCode(): number }
            ? RubyHash<Or<Key, KeyOf<T>>, DeepRetyped<ValueOf<T>, Key, Value, KeepsClass>>
            : T extends Keyed
              ? Map<Or<Key, KeyOf<T>>, DeepRetyped<ValueOf<T>, Key, Value, KeepsClass>>
              : [Key] extends [never]
                ? { [Name in keyof T]: DeepRetyped<T[Name], Key, Value, KeepsClass> }
                : [Key] extends [string | symbol]
                  ? { [name in Key]: DeepRetyped<ValueOf<T>, Key, Value, KeepsClass> }
                  : unknown
    : never;
type Or<T, Otherwise> = [T] extends [never] ? Otherwise : T;
