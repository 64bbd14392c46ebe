import type { Block } from "../values/block.js";
import type { Given } from "../values/types.js";
import { Enumerable } from "./enumerable.js";
import type { Enumerator } from "./enumerator.js";
import type { Returns } from "./outcome.js";
import { includes } from "./searching.js";
import { toArray } from "./source.js";
import { compacted } from "./stages.js";

/** What every enumerable has but a hash, whose methods of these names work on keys or give hashes. */
export abstract class Collection<out E, out A extends unknown[] = [E]> extends Enumerable<E, A> {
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
    return this.sift("select", block as Block<A> | undefined, true);
  }

  /**
   * An array of the elements that the block refuses.
   * @example
   * enumerable([1, 2, 3]).reject((n) => n > 1); // => [1]
   */
  reject(): Enumerator<E, A, Returns<E[]>>;
  reject(block: Block<A>): E[];
  reject(block?: Block<A>): unknown {
    return this.sift("reject", block, false);
  }

  /**
   * An array of the elements that are not nil.
   * @example
   * enumerable([0, null, false, undefined]).compact(); // => [0, false]
   */
  compact(): NonNullable<E>[];
  compact(): unknown {
    return toArray(compacted(this.source()));
  }

  /**
   * Whether some element is `==` to the value.
   * @example
   * enumerable([{ a: [1] }]).includes({ a: [1] }); // => true
   */
  includes(value: unknown): boolean {
    return includes(this.source(), value);
  }
}
