// What the type of a value tells about the parts that a shape finds in it.
import type { Keyed } from "../values/types.js";
import type { Found, Rest } from "./types.js";

type Scalar = string | number | boolean | symbol;
type Open = Record<PropertyKey, unknown>;

/** The members of `V` that are a `T`. It is `T` if nothing is known, or if nothing that is known could be there. */
export type KnownAs<V, T> = unknown extends V ? T : [Extract<V, T>] extends [never] ? T : Extract<V, T>;

export type PartAt<V, Key> = V extends unknown ? (Key extends keyof V ? V[Key] : never) : never;

export type Tail<List> = List extends readonly [unknown?, ...infer Others] ? Others : List;

/** Whether the shape asks for a scalar that a `V` cannot be, as `"add"` does of `"num"`. */
type Refuses<S, V> = [Found<S>, V] extends [Scalar, Scalar]
  ? [Found<S> & V] extends [never]
    ? true
    : false
  : false;

/** The fields that a value shows to a hash shape. */
type FieldsOf<V> = unknown extends V
  ? Open
  : V extends { readonly "~shape": infer Shape }
    ? Shape
    : V extends Keyed
      ? Open
      : V extends { deconstructKeys(keys: never): infer Hash }
        ? FieldsOf<Hash>
        : V extends readonly unknown[]
          ? never
          : V extends object
            ? [keyof V] extends [never]
              ? Open
              : V
            : never;

/** The fields of those members of `V` that may fit the hash shape `S`. */
export type FieldsFitting<V, S> = V extends unknown ? FieldsIfFitting<FieldsOf<V>, S> : never;
type FieldsIfFitting<Fields, S> = Fields extends unknown
  ? true extends {
      [Name in keyof S]: Name extends keyof Fields ? Refuses<S[Name], Fields[Name]> : IsRequired<S[Name]>;
    }[keyof S]
    ? never
    : Fields
  : never;

type IsRequired<S> = S extends Rest ? false : "~optional" extends keyof S ? false : true;

/** The items that a value shows to an array shape. */
type ItemsOf<V> = unknown extends V
  ? unknown[]
  : V extends readonly unknown[]
    ? V
    : V extends { deconstruct(): infer Items }
      ? ItemsOf<Items>
      : "~values" extends keyof V
        ? NonNullable<V["~values"]>
        : unknown[] extends V
          ? unknown[]
          : never;

/** The items of those members of `V` that may fit the array shape `S`. */
export type ListsFitting<V, S> = V extends unknown ? ListIfFitting<ItemsOf<V>, S> : never;
type ListIfFitting<List, S> = List extends unknown ? (MayFit<List, S> extends true ? List : never) : never;

type MayFit<List, S> = S extends readonly [infer First, ...infer Others]
  ? [First] extends [Rest]
    ? true
    : List extends readonly []
      ? false
      : Refuses<First, PartAt<List, 0>> extends true
        ? false
        : MayFit<Tail<List>, Others>
  : [S, List] extends [readonly [], readonly [unknown, ...unknown[]]]
    ? false
    : true;
