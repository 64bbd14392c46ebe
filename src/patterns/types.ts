import type { Data } from "../data/data.js";
import type { RubyHash } from "../hash/ruby-hash.js";
import type { RubyRange } from "../range/range.js";
import type { RubySet } from "../set/ruby-set.js";
import type { Class, InstanceOf } from "../values/classes/is-a.js";
import type { Nil } from "../values/scalars/nil.js";
import type { RubyFloat } from "../values/scalars/number.js";
import type { PartAt, FieldsFitting, ListsFitting, KnownAs, Tail } from "./narrowing.js";
import type { ShapePattern } from "./shape.js";

type Literal = string | number | bigint | boolean | symbol;

/** Any value is a shape. The cases are spelled out so that a function inside one has a typed parameter. */
export type Shape = Literal | Nil | object | ((value: unknown) => unknown) | readonly Shape[] | HashShape;

export type HashShape = { readonly [name: string | symbol]: Shape };

/** The type of `pattern.rest`. */
export interface Rest extends ShapePattern {
  /** @hidden It exists only in the types. */
  readonly "~rest": true;
}

/** A helper that finds the value itself, which is a `T`. */
export interface Itself<T> extends ShapePattern<T> {
  /** @hidden It exists only in the types. */
  readonly "~itself"?: true;
}

/** A helper that finds what the shape `S` finds. */
export interface StandingFor<S> extends ShapePattern<Found<S>> {
  /** @hidden It exists only in the types. */
  readonly "~for"?: [S];
}

/** The type of `pattern.optional(shape)`. */
export interface Optional<S> extends ShapePattern<Present<Found<S>> | undefined> {
  /** @hidden It exists only in the types. */
  readonly "~optional"?: [S];
}

type Present<T> = Exclude<T, Nil>;

// Only `Itself` waits for `V`, so that all else is known even where `V` is a type parameter.
/** The type of what the shape `S` finds in a value of the type `V`. */
export type Found<S, V = unknown> = unknown extends S
  ? unknown
  : S extends Literal
    ? S
    : S extends Nil
      ? Nil
      : S extends readonly unknown[]
        ? FoundItems<S, ListsFitting<V, S>>
        : // Only the type of an object literal fits a Record, and not that of an instance or a class.
          S extends Record<string, unknown>
          ? { -readonly [Name in keyof S]: Found<S[Name], PartAt<FieldsFitting<V, S>, Name>> }
          : S extends ShapePattern<infer T>
            ? FoundByHelper<S, T, V>
            : S extends Class
              ? InstanceOf<S>
              : Matched<S>;

export type FoundByHelper<S, T, V> = S extends Rest
  ? RubyHash
  : "~for" extends keyof S
    ? Found<Inner<S["~for"]>, V>
    : "~optional" extends keyof S
      ? Present<Found<Inner<S["~optional"]>, V>> | undefined
      : "~itself" extends keyof S
        ? KnownAs<V, T>
        : T;

type Inner<Wrapped> = Extract<Wrapped, [unknown]>[0];

export type FoundItems<S extends readonly unknown[], Lists = unknown[]> = S extends readonly [
  infer First,
  ...infer Others,
]
  ? [First] extends [Rest]
    ? [...KnownAs<PartAt<Lists, number>, unknown>[], ...FoundItems<Others, PartAt<Lists, number>[]>]
    : [Found<First, PartAt<Lists, 0>>, ...FoundItems<Others, Tail<Lists>>]
  : S extends readonly []
    ? []
    : Found<S[number], PartAt<Lists, number>>[];

/** What a shape finds that goes to `matches`, and is no class. */
type Matched<S> = S extends RegExp
  ? string
  : S extends RubyRange<infer T> | RubySet<infer T> | ReadonlySet<infer T>
    ? T
    : S extends RubyFloat
      ? number | bigint | RubyFloat
      : S extends Date | Data
        ? S
        : S extends (value: unknown) => value is infer T
          ? T
          : unknown;
