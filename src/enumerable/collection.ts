import { mergeRecords } from "../deep/merge-records.js";
import { takeBlock, type Block } from "../values/block.js";
import { checkArity } from "../values/coerce.js";
import type { FieldName, KeyOf, ValueOf } from "../values/types.js";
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
  select<S extends E>(block: (element: E & A[0]) => element is S & A[0]): S[];
  select(block: Block<A>): E[];
  select(...args: unknown[]): unknown {
    return this.sift("select", soleBlock<A>(args), true);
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

  /**
   * Merges the records that share a key, in first-seen order. The block settles clashes in the other fields;
   * without one the later value wins. A record that lacks the key stays on its own.
   * @example
   * const rows = [{ id: 1, n: 2 }, { id: 1, n: 3 }];
   * enumerable(rows).mergeBy("id", (_field, a, b) => a + b); // => [{"id" => 1, "n" => 5}]
   */
  mergeBy<Row = E>(by: (record: E) => unknown, block?: Clash<Row>): E[];
  mergeBy<const Key extends FieldName<E>, Row = E>(
    by: Key | readonly Key[],
    block?: Clash<Without<Row, Key>>,
  ): E[];
  mergeBy(by: unknown, block?: Block<never>): unknown {
    return mergeRecords(this, by, soleBlock(block === undefined ? [] : [block]));
  }
}

type Without<E, Key> = E extends { readonly "~shape": infer Shape }
  ? Without<Shape, Key>
  : E extends Iterable<unknown>
    ? E
    : Omit<E, Key & PropertyKey>;

type Clash<Row> = NoInfer<(field: KeyOf<Row>, mine: ValueOf<Row>, theirs: ValueOf<Row>) => ValueOf<Row>>;

function soleBlock<A extends unknown[]>(args: unknown[]): Block<A> | undefined {
  const block = takeBlock<A>(args);
  checkArity(args.length, 0);
  return block;
}
