import type { Nil } from "./scalars/nil.js";

/** What may stand where Ruby wants a Hash: a `RubyHash`, a `Map`, a plain object, or one with `toHash()`. */
export type HashLike = object & {
  // Keeps out functions and arrays.
  readonly [Symbol.hasInstance]?: never;
  readonly [Symbol.unscopables]?: never;
};

/** A plain object's keys are widened, so that the hash made from it accepts new ones. */
type ObjectKey<Name> = [Name] extends [never] ? string : Name extends symbol ? symbol : string;

/** What is untyped, as the result of `JSON.parse` is, or only known to be an object, holds unknown values. */
export type EntryOf<S> = unknown extends S
  ? [string, unknown]
  : S extends Iterable<infer Pair extends readonly [unknown, unknown]>
    ? Pair
    : S extends { toHash(): infer H }
      ? EntryOf<H>
      : [ObjectKey<keyof S>, Required<S>[keyof S] | Unlisted<S>];

/** `object` and `{}` both list no keys, but only `{}`, which a string fits too, is the type of an empty literal. */
type Unlisted<S> = [keyof S] extends [never] ? (string extends S ? never : unknown) : never;

/** The type of the keys in a hash of any kind. */
export type KeyOf<S> = EntryOf<S>[0];

/** The type of the values in a hash of any kind. */
export type ValueOf<S> = EntryOf<S>[1];

/**
 * `T`, which nothing is inferred for. Some methods restate the receiver's type as a type parameter's default,
 * to keep the class covariant, and the call's context must not replace it. `NoInfer` would stop unions from
 * distributing.
 */
export type Given<T> = [T] extends [infer Same] ? Same : never;

export type OrUnknown<T> = [T] extends [never] ? unknown : T;

export type Truthy<T> = Exclude<T, false | Nil>;

/** `1` as `number`, `"a"` as `string`. */
export type Widen<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : T extends symbol
        ? symbol
        : T;

/** Objects that deep operations never take apart. */
export type Opaque = Date | RegExp | ReadonlySet<unknown> | ArrayBufferView | ((...args: never[]) => unknown);

/** The members of `RubyHash` and `Map` by which types tell them from plain objects. */
export interface Keyed<K = unknown, V = unknown> extends Iterable<readonly [K, V]> {
  get(key: never): unknown;
}

/** The keys that `container[key]` takes. */
export type FieldName<Container> = unknown extends Container
  ? unknown
  : Container extends Keyed<infer K>
    ? K
    : Container extends readonly unknown[]
      ? number
      : keyof Container;

/** The type of Ruby's `container[key]`. */
export type Field<Container, Key> = unknown extends Container
  ? unknown
  : Container extends Nil
    ? undefined
    : Container extends { readonly "~shape": infer Shape }
      ? Field<Shape, Key>
      : Container extends Keyed & { get(key: never): infer Found }
        ? Found
        : Container extends readonly unknown[]
          ? Container[number] | undefined
          : Key extends keyof Container
            ? Container[Key] | (string extends keyof Container ? undefined : never)
            : string extends Key
              ? Container[keyof Container] | undefined
              : Container extends object
                ? unknown
                : never;

/** The type of `container.dig(...path)`. */
export type Dug<Container, Path extends readonly unknown[]> = Path extends readonly [infer Key, ...infer Rest]
  ? Dug<Field<Container, Key>, Rest>
  : Path extends readonly []
    ? Container
    : unknown;

export type Fields<Container, Keys> = { -readonly [I in keyof Keys]: Field<Container, Keys[I]> };

/** Arguments that are spread from an array. Those that are written out must fit another, stricter signature. */
export type SpreadList<List extends readonly unknown[]> = number extends List["length"] ? List : never;
