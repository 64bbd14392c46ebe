import { mergeRecords, type OnClash } from "../deep/merge-records.js";
import { toJsonData } from "../deep/to-objects.js";
import { IndexError } from "../errors.js";
import { blockGiven } from "../values/calling/block.js";
import { conversionError } from "../values/calling/coerce.js";
import { inspect } from "../values/printing/inspect.js";
import { BRAND, SHOW_IN_NODE, type Kind } from "../values/kind.js";
import { showInNode, type NodeArguments } from "../values/printing/show-in-node.js";
import { defineSpellings } from "../values/calling/spellings.js";
import type { KeyOf, ValueOf } from "../values/types.js";
import { iterate, SOURCE } from "./calls.js";
import { Collection } from "./collection.js";
import type { ItemOf } from "./enumerable.js";
import type { Returns } from "./enumerator/deferred-result.js";
import type { Enumerator } from "./enumerator/enumerator.js";
import { difference, intersection, union } from "./lists.js";
import type { RowKey } from "./records.js";
import { iterableSource, requireIterable, type Source } from "./source.js";
import "./spellings.js";

export type Without<E, Key> = E extends { readonly "~shape": infer Shape }
  ? KeyOf<E> extends symbol
    ? Map<symbol, ValueOf<Without<Shape, Key>>>
    : Without<Shape, Key>
  : E extends Iterable<unknown>
    ? E
    : Omit<E, Key & PropertyKey>;

type Clash<Row> = NoInfer<(field: KeyOf<Row>, mine: ValueOf<Row>, theirs: ValueOf<Row>) => ValueOf<Row>>;

const ITEMS: unique symbol = Symbol("items");

/**
 * What the function `enumerable` returns: an array or another iterable, with Ruby's methods. The iterable is neither
 * copied nor changed.
 */
export class Sequence<out E> extends Collection<E> {
  /** @internal */
  readonly [ITEMS]: Iterable<E>;

  /** @internal */
  constructor(items: Iterable<E>) {
    super();
    this[ITEMS] = items;
  }

  /** @internal */
  [SOURCE](): Source<E, [E]> {
    return iterableSource(this[ITEMS]);
  }

  /**
   * Calls the block with each element.
   * @example
   * enumerable(["a", "b"]).each().withIndex(1).toArray(); // => [["a", 1], ["b", 2]]
   */
  each(): Enumerator<E, [E], Returns<this>>;
  each(block: (element: E) => unknown): this;
  each(block?: (element: E) => unknown): unknown {
    return iterate(this, "each", this[SOURCE](), block);
  }

  /**
   * The elements of all the lists, without repeats by `eql`.
   * @example
   * enumerable([[1], [2]]).union([[2], [3]]); // => [[1], [2], [3]]
   */
  union<Others extends Iterable<unknown>[]>(...others: Others): (E | ItemOf<Others[number]>)[] {
    return union([this, ...(others as Iterable<E>[])]);
  }

  /**
   * The elements that all the others have too, without repeats.
   * @example
   * enumerable([[1], [2], [2]]).intersection([[2], [3]]); // => [[2]]
   */
  intersection(...others: Iterable<unknown>[]): E[] {
    return intersection(this, others);
  }

  /**
   * The elements that none of the others has. Repeats stay.
   * @example
   * enumerable([[1], [1], [2]]).difference([[2]]); // => [[1], [1]]
   */
  difference(...others: Iterable<unknown>[]): E[] {
    return difference(this, others);
  }

  /**
   * Merges the records that have the same value under the key `by`, which may also be a list of keys or a function of
   * the record. Where two have the same field, the block's answer is kept; without a block the later value wins.
   * Records stay in the order in which they first appear, and one that lacks the key stays on its own.
   * @example
   * const rows = [{ id: 1, n: 2 }, { id: 1, n: 3 }];
   * enumerable(rows).mergeBy("id", (_field, a, b) => a + b); // => [{"id" => 1, "n" => 5}]
   */
  mergeBy<const Key extends RowKey<E> & PropertyKey, Row = E>(by: Key, block?: Clash<Without<Row, Key>>): E[];
  mergeBy<Row = E>(by: (record: E) => unknown, block?: Clash<Row>): E[];
  mergeBy<const Key extends RowKey<E>, Row = E>(
    by: Key | readonly Key[],
    block?: Clash<Without<Row, Key>>,
  ): E[];
  mergeBy(by: unknown, block?: OnClash): unknown {
    return mergeRecords(this, by, blockGiven(block, 1) ? block : undefined);
  }

  /**
   * Turns rows into columns. The rows must be arrays of the same length.
   * @example
   * enumerable([[1, 2], [3, 4]]).transpose(); // => [[1, 3], [2, 4]]
   */
  transpose<Item>(this: Iterable<readonly Item[]>): Item[][] {
    let columns: Item[][] | undefined;
    for (const row of this) {
      if (!Array.isArray(row)) throw conversionError(row, "Array");
      columns ??= Array.from(row, () => []);
      if (row.length !== columns.length)
        throw new IndexError(`element size differs (${row.length} should be ${columns.length})`);
      columns.forEach((items, index) => items.push(row[index]));
    }
    return columns ?? [];
  }

  /**
   * The wrapped value in Ruby's form.
   * @example
   * enumerable([1, null]).inspect(); // => "[1, nil]"
   */
  inspect(): string {
    return inspect(this[ITEMS]);
  }

  /**
   * The elements as an array, for `JSON.stringify`.
   * @example
   * JSON.stringify(enumerable([1, sym("a")])); // => "[1,\"a\"]"
   */
  toJSON(): unknown[];
  toJSON(): unknown {
    return toJsonData(this.toArray());
  }

  /** @internal */
  get [BRAND](): Kind {
    return "sequence";
  }

  /** @internal */
  override [SHOW_IN_NODE](...args: NodeArguments): string {
    return showInNode(Array.isArray(this[ITEMS]) ? this[ITEMS] : this, args);
  }
}

// Here and not with the other spellings, so that a bundle without enumerable() leaves this class out.
defineSpellings(Sequence.prototype, { toJSON: "", union: "|", intersection: "&", difference: "-" });

/**
 * Gives an array, a set, a generator or any other iterable the methods of Ruby's `Enumerable`.
 * @example
 * enumerable(["a", "b", "a"]).tally(); // => {"a" => 2, "b" => 1}
 */
export function enumerable<E>(items: Iterable<E>): Sequence<E> {
  if (typeof items !== "string") requireIterable(items);
  return new Sequence(items);
}
