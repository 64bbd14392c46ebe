import { sharedSymbol } from "../../process-wide.js";

/** What a lookup gives for a missing key, where `undefined` could be a stored value. */
export const ABSENT: unique symbol = sharedSymbol("absent");

/** What a visitor answers to end an iteration. */
export const STOP: unique symbol = sharedSymbol("stop");

/**
 * Reads and writes a `RubyHash`, a plain object or a `Map` where it lies, at that container's own cost. A set is
 * seen as a hash whose values are all `true`. No default applies, and freezing is the caller's to check.
 */
export interface HashView<K = unknown, V = unknown> {
  readonly size: number;
  readonly comparesByIdentity: boolean;
  /** The key under which this hash holds, or would hold, the given one. */
  keyForm(key: unknown): unknown;
  /** The form in which this hash would hold a value. */
  valueForm(value: V): V;
  get(key: unknown): V | typeof ABSENT;
  set(key: K, value: V): void;
  delete(key: unknown): void;
  /** Calls `visit` with each entry until it answers `STOP`. */
  each(visit: (key: K, value: V) => unknown): void;
  /** Key, value, key, value, in a new array that is safe to keep while users' code runs. */
  snapshot(): unknown[];
  /** The same without a copy, if it holds no object, so that no user's code will run. It must not be changed. */
  flatEntries?(): readonly unknown[] | undefined;
  /** How many of the first entries `other` is known to have too, without running any code of a user's. */
  countShared?(other: object): number;
}

/**
 * The property in which a `RubyHash` or `RubySet` keeps its entries. No identifier can clash with it. It is not a
 * symbol because `assert.deepEqual` and its kin skip those, and would then call any two hashes equal.
 */
export const TABLE = "ruby-hash:table";

/** The method that tells how a `RubyHash` converts the keys and values that it is given. */
export const CONVERSION: unique symbol = sharedSymbol("conversion");

/** What the layers below `RubyHash` need of its `Conversion`. */
export interface Converter {
  /** A view that converts what is written to these entries, or looked up in them. */
  over(storage: HashView): HashView;
  /** The entries of another hash, ready to be written to such a view. */
  incoming(other: object): HashView;
}

export function converterOf(hash: object): Converter {
  return (hash as { [CONVERSION](): Converter })[CONVERSION]();
}

/** The entries of a `RubyHash` or `RubySet` as they are stored, with no conversion of keys. */
export function storageOf(hashOrSet: object): HashView {
  return (hashOrSet as { [TABLE]: HashView })[TABLE];
}

/** What the views of JavaScript's own containers share: they convert nothing, and walk a snapshot. */
export abstract class NativeView implements HashView {
  abstract readonly size: number;
  abstract get(key: unknown): unknown;
  abstract set(key: unknown, value: unknown): void;
  abstract delete(key: unknown): void;
  abstract snapshot(): unknown[];

  get comparesByIdentity(): boolean {
    return false;
  }

  keyForm(key: unknown): unknown {
    return key;
  }

  valueForm(value: unknown): unknown {
    return value;
  }

  each(visit: (key: unknown, value: unknown) => unknown): void {
    const entries = this.snapshot();
    for (let i = 0; i < entries.length; i += 2) if (visit(entries[i], entries[i + 1]) === STOP) return;
  }
}
