import type { IndifferentHash } from "../hash/indifferent-hash.js";
import type { RubyHash } from "../hash/ruby-hash.js";
import type { Nil } from "../values/nil.js";
import type { Keyed, KeyOf, Opaque, OrUnknown, ValueOf } from "../values/types.js";

type Flatten<T> = { [Key in keyof T]: T[Key] } & {};

/** Types cannot tell a class instance from a plain object, so whatever has a method counts as an instance. */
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
      : T extends object
        ? HasMethod<T> extends true
          ? "leaf"
          : "object"
        : "leaf";

type Item<T> = T extends readonly (infer Element)[] ? Element : never;

/** Counts down the levels that a type is followed for, since a recursive type has no bottom. */
type Levels = [0, 0, 0, 0, 0, 0, 0, 0];
type Next<Left> = Left extends [unknown, ...infer Rest] ? Rest : [];

/** The values inside `T`, at any depth, that are neither hashes nor arrays. */
export type Leaf<T, Left = Levels> = Left extends []
  ? unknown
  : T extends unknown
    ? Sort<T> extends "leaf"
      ? T
      : Leaf<Sort<T> extends "array" ? Item<T> : ValueOf<T>, Next<Left>>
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
type Clashing<T, Other, Left = Levels> = unknown extends T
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
type Removes<O> = "knockout" extends keyof O ? true : Sets<O, "nil", "delete">;
type SkipsNil<O> = Sets<O, "nil", "delete"> | Sets<O, "nil", "ignore">;
type Incoming<B, O> = true extends SkipsNil<O> ? Exclude<B, Nil> : B;

/** The keys of `B` that are sure to be in the result. */
type SureKeys<B, O> = {
  [Key in keyof B]-?: object extends Pick<B, Key>
    ? never
    : true extends (Extract<B[Key], Nil> extends never ? false : SkipsNil<O>)
      ? never
      : "knockout" extends keyof O
        ? Extract<B[Key], string> extends never
          ? Key
          : never
        : Key;
}[keyof B];
type RequiredKeys<T> = SureKeys<T, object>;

type Clash<A, B, O, R> = [R] extends [never]
  ? Incoming<B, O> | (Sets<O, "prefer", "self"> extends true ? A : never)
  : R;

export type MergedValue<A, B, O = object, R = never> = A extends unknown
  ? B extends unknown
    ? [Sort<A>, Sort<B>] extends ["keyed" | "object", "keyed" | "object"]
      ? DeepMerged<A, B, O, R>
      : [Sort<A>, Sort<B>] extends ["array", "array"]
        ? keyof O & ("arrays" | "knockout") extends never
          ? Clash<A, B, O, R>
          : (Item<A> | Item<B> | MergedValue<Item<A>, Item<B>, O, R>)[] | R
        : B extends Nil
          ? Clash<A, B, O, R> | (true extends SkipsNil<O> ? A : never)
          : Clash<A, B, O, R>
    : never
  : never;

type MergedField<A, B, Key, O, R> = Key extends keyof A
  ? Key extends keyof B
    ? | MergedValue<Required<A>[Key], Required<B>[Key], O, R>
      | (Key extends RequiredKeys<B> ? never : Required<A>[Key])
      | (Key extends RequiredKeys<A> ? never : Incoming<Required<B>[Key], O>)
    : A[Key]
  : Incoming<B[Key & keyof B], O>;

type KeptKeys<A, B, O> =
  | SureKeys<B, O>
  | (Removes<O> extends true
      ? Exclude<RequiredKeys<A>, Exclude<RequiredKeys<B>, SureKeys<B, O>>>
      : RequiredKeys<A>);

type MergedEntries<A, B, O, R> =
  ValueOf<A> | Incoming<ValueOf<B>, O> | MergedValue<ValueOf<A>, ValueOf<B>, O, R>;

/** The result of `deepMerge(a, b)` with the options `O`, and a block that answers `R`. */
export type DeepMerged<A, B, O = object, R = never> = A extends { hashCode(): number } & Keyed
  ? RubyHash<KeyOf<A> | KeyOf<B>, MergedEntries<A, B, O, R>>
  : A extends Keyed
    ? Map<KeyOf<A> | KeyOf<B>, MergedEntries<A, B, O, R>>
    : B extends Keyed
      ? KeyOf<B> extends string | symbol
        ? Record<(KeyOf<A> | KeyOf<B>) & PropertyKey, MergedEntries<A, B, O, R>>
        : Record<string, MergedEntries<A, B, O, R>> | RubyHash<KeyOf<A> | KeyOf<B>, MergedEntries<A, B, O, R>>
      : Flatten<
          { [Key in KeptKeys<A, B, O>]: MergedField<A, B, Key, O, R> } & {
            [Key in Exclude<keyof A | keyof B, KeptKeys<A, B, O>>]?: MergedField<A, B, Key, O, R>;
          }
        >;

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
      : { [Key in keyof T]: DeepObjects<T[Key]> };

/** `T` with the keys of every hash inside it as `Key`, or with every leaf as `Value`; `never` changes nothing. */
export type DeepRetyped<T, Key, Value> = unknown extends T
  ? unknown
  : T extends unknown
    ? Sort<T> extends "leaf"
      ? Or<Value, T>
      : Sort<T> extends "array"
        ? DeepRetyped<Item<T>, Key, Value>[]
        : T extends { hashCode(): number }
          ? RubyHash<Or<Key, KeyOf<T>>, DeepRetyped<ValueOf<T>, Key, Value>>
          : T extends Keyed
            ? Map<Or<Key, KeyOf<T>>, DeepRetyped<ValueOf<T>, Key, Value>>
            : [Key] extends [never]
              ? { [Name in keyof T]: DeepRetyped<T[Name], Key, Value> }
              : [Key] extends [string | symbol]
                ? { [name in Key]: DeepRetyped<ValueOf<T>, Key, Value> }
                : unknown
    : never;
type Or<T, Otherwise> = [T] extends [never] ? Otherwise : T;
