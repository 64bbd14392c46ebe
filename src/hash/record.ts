import type { DeepObjects } from "../deep/types.js";
import type { Dug, HashLike } from "../values/types.js";
import type { RubyHash } from "./ruby-hash.js";

export type Flatten<T> = { [Key in keyof T]: T[Key] } & {};
export type Fields<T> = T extends { readonly "~shape": infer Shape } ? Shape : T;
type OptionalKeys<T> = { [Key in keyof T]-?: object extends Pick<T, Key> ? Key : never }[keyof T];

/** The fields of `Mine` and `Theirs`. An optional field of theirs may leave mine in place. */
type Overlaid<Mine, Theirs> = Flatten<
  Omit<Mine, keyof Theirs> & Omit<Theirs, OptionalKeys<Theirs> & keyof Mine> & MaybeOverlaid<Mine, Theirs>
>;
// It has a name because the compiler, writing it out in a declaration, leaves `Theirs` in it undefined.
export type MaybeOverlaid<Mine, Theirs> = {
  [Key in keyof Mine as Key & OptionalKeys<Theirs>]: Mine[Key] | Required<Theirs>[Key & keyof Theirs];
};
export type OverlaidAll<Mine, Others> = Others extends [infer First, ...infer Rest]
  ? OverlaidAll<Overlaid<Mine, Fields<First>>, Rest>
  : Mine;
export type Shaped = (HashLike & { readonly [Symbol.iterator]?: never }) | { readonly "~shape": object };

export type KeysHolding<Shape, Value> = {
  [Key in keyof Shape]-?: Value extends Shape[Key]
    ? NonNullable<Shape[Key]> extends Value
      ? Key
      : never
    : never;
}[keyof Shape];

/** The signatures that a record tries before those of `RubyHash`. */
export interface RecordMethods<Shape> {
  /** Only in the types: it carries the shape, and shuts the record out of the unchecked `set`. */
  readonly "~shape": Shape;
  get<Key extends keyof Shape>(key: Key): Shape[Key];
  fetch<Key extends keyof Shape>(key: Key): Required<Shape>[Key];
  fetch<Key extends keyof Shape, R>(key: Key, block: (key: Key) => R): Required<Shape>[Key] | R;
  fetch<Key extends keyof Shape, F>(key: Key, fallback: F): Required<Shape>[Key] | F;
  set<Key extends keyof Shape>(key: Key, value: Shape[Key]): this;
  store<Key extends keyof Shape>(key: Key, value: Shape[Key]): Shape[Key];
  getOrStore<Key extends keyof Shape>(key: Key, block: () => Required<Shape>[Key]): Required<Shape>[Key];
  increment(key: KeysHolding<Shape, number>, amount?: number): number;
  increment(key: KeysHolding<Shape, bigint>, amount: bigint): bigint;
  delete<Key extends keyof Shape>(key: Key): Shape[Key] | undefined;
  valuesAt<Keys extends (keyof Shape)[]>(...keys: Keys): { [I in keyof Keys]: Shape[Keys[I]] };
  fetchValues<Keys extends (keyof Shape)[]>(...keys: Keys): { [I in keyof Keys]: Required<Shape>[Keys[I]] };
  dig<Key extends keyof Shape, const Path extends readonly unknown[]>(
    key: Key,
    ...path: Path
  ): Dug<Shape[Key], Path>;
  slice<Key extends keyof Shape>(...keys: Key[]): RubyRecord<Flatten<Pick<Shape, Key>>>;
  except<Key extends keyof Shape>(...keys: Key[]): RubyRecord<Flatten<Omit<Shape, Key>>>;
  merge<Others extends [Shaped, ...Shaped[]]>(...others: Others): RubyRecord<OverlaidAll<Shape, Others>>;
  mergeInPlace(...others: (Partial<Shape> | { readonly "~shape": Partial<Shape> })[]): this;
  toObject(options: { deep: true }): DeepObjects<Shape>;
  toObject(options?: { deep?: false }): Shape;
}

// An intersection, which the compiler can assign to a RubyHash without comparing their members.
/**
 * The type of what `RubyHash.record` makes: a `RubyHash` for which TypeScript knows the type of the value under each
 * key, as in `RubyRecord<{ host: string; port: number }>`.
 */
export type RubyRecord<Shape> = RecordMethods<Shape> & RubyHash<keyof Shape, Required<Shape>[keyof Shape]>;

/** An object's key `404` is the string `"404"`. */
export type WithStringKeys<Shape> = [Extract<keyof Shape, number>] extends [never]
  ? Shape
  : { [Key in keyof Shape as Key extends number ? `${Key}` : Key]: Shape[Key] };
