import type { Data } from "../data/data.js";
import type { RubyRange } from "../range/range.js";
import type { RubySet } from "../set/ruby-set.js";
import type { Class, InstanceOf } from "../values/classes/is-a.js";
import type { Nil } from "../values/scalars/nil.js";
import type { RubyFloat } from "../values/scalars/number.js";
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

/** The type of what the shape `S` finds. */
export type Found<S> = unknown extends S
  ? unknown
  : S extends Literal
    ? S
    : S extends Nil
      ? Nil
      : S extends readonly unknown[]
        ? FoundItems<S>
        : // Only the type of an object literal fits a Record, and not that of an instance or a class.
          S extends Record<string, unknown>
          ? { -readonly [Name in keyof S]: Found<S[Name]> }
          : S extends ShapePattern<infer T>
            ? T
            : S extends Class
              ? InstanceOf<S>
              : Matched<S>;

export type FoundItems<S extends readonly unknown[]> = S extends readonly [infer First, ...infer Others]
  ? [First] extends [Rest]
    ? [...unknown[], ...FoundItems<Others>]
    : [Found<First>, ...FoundItems<Others>]
  : S extends readonly []
    ? []
    : Found<S[number]>[];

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
