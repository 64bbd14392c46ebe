import { isBlank } from "../values/scalars/blank.js";
import type { Block } from "../values/calling/block.js";
import { equalTo } from "../values/comparing/pattern.js";
import type { Given, Truthy } from "../values/types.js";
import { gather, gatherWith, SOURCE } from "./calls.js";
import { Mapping } from "./enumerable.js";
import type { Returns } from "./enumerator/deferred-result.js";
import type { Enumerator } from "./enumerator/enumerator.js";
import { isAmong } from "./records.js";
import { onElement } from "./source.js";
import { compacted, filtered } from "./stages.js";

/** What every enumerable has but a hash, whose methods of these names work on keys or give hashes. */
export abstract class Collection<out E, out A extends unknown[] = [E]> extends Mapping<E, A> {
  /**
   * An array of the elements that the block accepts.
   * @example
   * enumerable([0, 1, null]).select((n) => n); // => [0, 1]
   */
  select(): Enumerator<E, A, Returns<E[]>>;
  select<S extends A[0], Args = A>(
    block: (first: A[0], second: A[1]) => first is S,
  ): Given<Args> extends [unknown] ? S[] : E[];
  select(block: Block<A>): E[];
  select(block?: unknown): unknown {
    return gatherWith(this, "select", block as Block<A> | undefined, filtered);
  }

  /**
   * An array of the elements that the block refuses.
   * @example
   * enumerable([1, 2, 3]).reject((n) => n > 1); // => [1]
   */
  reject(): Enumerator<E, A, Returns<E[]>>;
  reject(block: Block<A>): E[];
  reject(block?: Block<A>): unknown {
    return gatherWith(this, "reject", block, (source, test) => filtered(source, test, false));
  }

  /**
   * An array of the elements that are not nil.
   * @example
   * enumerable([0, null, false, undefined]).compact(); // => [0, false]
   */
  compact(): NonNullable<E>[];
  compact(): unknown {
    return gather(this, "compact", compacted(this[SOURCE]()));
  }

  /**
   * Whether some element is `==` to the value.
   * @example
   * enumerable([{ a: [1] }]).includes({ a: [1] }); // => true
   */
  includes(value: unknown): boolean {
    const source = this[SOURCE]();
    return this.any(onElement(source, equalTo(value)));
  }

  /**
   * The opposite of `includes`. From Rails.
   * @example
   * enumerable([1]).excludes(2); // => true
   */
  excludes(value: unknown): boolean {
    return !this.includes(value);
  }

  /**
   * An array of the elements that are not `eql` to any of the items, which may also be given in an array. From Rails.
   * @example
   * enumerable([1, 2, 3]).excluding(1, [3]); // => [2]
   */
  excluding(...items: unknown[]): E[] {
    return this.reject(onElement(this[SOURCE](), isAmong(items)));
  }

  /**
   * An array of the elements that are not blank. From Rails.
   * @example
   * enumerable([1, "", null, [], 0]).compactBlank(); // => [1, 0]
   */
  compactBlank<Item = E>(): Truthy<Given<Item>>[];
  compactBlank(): unknown {
    return this.reject(onElement(this[SOURCE](), isBlank));
  }
}
