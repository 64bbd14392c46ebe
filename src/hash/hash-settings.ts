import { rehash, RESULT } from "../table/owner.js";
import { TABLE } from "../values/views/view.js";
import { HashCore } from "./hash-core.js";

/** The part of Hash that is about the hash as an object: its identity mode, freezing it and copying it. */
export abstract class HashSettings<out K, out V, out D> extends HashCore<K, V, D> {
  /**
   * Makes the hash compare keys by identity: from now on, two arrays or objects with the same contents are different
   * keys.
   * @example
   * new RubyHash().compareByIdentity().set([1], "a").set([1], "b").size; // => 2
   */
  compareByIdentity(): this {
    return this.comparesByIdentity() ? this : rehash(this, "compare_by_identity", true);
  }

  /**
   * Whether `compareByIdentity` is on.
   * @example
   * new RubyHash().comparesByIdentity(); // => false
   */
  comparesByIdentity(): boolean {
    return this[TABLE].comparesByIdentity;
  }

  /**
   * Rebuilds the hash's index. Call it after you change an object that is a key, so that the key can be found again.
   * @example
   * const cell = [0];
   * const board = new RubyHash().set(cell, "rook");
   * cell[0] = 5;
   * [board.get(cell), board.rehash().get(cell)]; // => [nil, "rook"]
   */
  rehash(): this {
    return rehash(this, "rehash", this[TABLE].comparesByIdentity);
  }

  /**
   * Refuses all further changes. Keys and values are not frozen with it.
   * @example
   * new RubyHash().freeze().set("a", 1); // throws FrozenError: can't modify frozen Hash: {}
   */
  freeze(): this {
    this[TABLE].freeze();
    return this;
  }

  /**
   * Whether the hash is frozen.
   * @example
   * new RubyHash().freeze().isFrozen(); // => true
   */
  isFrozen(): boolean {
    return this[TABLE].isFrozen;
  }

  /**
   * A shallow, unfrozen copy with the same class and default. It compares by identity if this hash does.
   * @example
   * RubyHash.from({ a: 1 }).freeze().dup().set("b", 2); // => {"a" => 1, "b" => 2}
   */
  dup(): this {
    return this[RESULT](this[TABLE].copy(), "copy");
  }

  /**
   * Like `dup`, but the copy is frozen if the original is. Pass `{ freeze: true }` or `{ freeze: false }` to choose.
   * @example
   * new RubyHash().freeze().clone().isFrozen(); // => true
   */
  clone(options?: { freeze?: boolean }): this {
    return (options?.freeze ?? this.isFrozen()) ? this.dup().freeze() : this.dup();
  }
}
