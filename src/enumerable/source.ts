import { callEach, eachCatchesErrors, eachTakesBlock, isRunning } from "../subclassing/index.js";
import { shortLived } from "../table/short-lived.js";
import { MAX_SIZE, type Table } from "../table/table.js";
import type { Block } from "../values/calling/block.js";
import { className } from "../values/classes/class-name.js";
import { isIterable } from "../values/kind.js";
import { STOP } from "../values/views/view.js";

/** How the values that a block is given relate to the one element that they stand for. */
export interface Packing<E, A extends unknown[]> {
  pack(...args: A): E;
  /** The same as `pack`, for the elements of a large result: see `keeperOf`. */
  keepInList?(...args: A): E;
  keepInGroup?(...args: A): E;
  unpack(element: E): A;
}

/** What Enumerable's algorithms run over. */
export interface Source<E, A extends unknown[]> {
  readonly packing: Packing<E, A>;
  /** Pushes each element to `visit`, until that answers `STOP`. */
  each(visit: Block<A>): void;
  /** Pulls the elements one at a time. */
  cursor(): IterableIterator<E>;
  /** The number of elements, where it is known without iterating. */
  size(): number | undefined;
  /** A guess at that number, for reserving room. Unlike `size`, it has asked no code of a user's. */
  readonly likelySize?: number;
  /** Whether the elements come from a subclass's own `each`. */
  readonly followsOverride?: true;
}

export function single<E>(): Packing<E, [E]> {
  return { pack: (element) => element, unpack: (element) => [element] };
}

export function pair<X, Y>(): Packing<[X, Y], [X, Y]> {
  return {
    pack: (first, second) => shortLived(first, second),
    keepInList: (first, second) => [first, second],
    keepInGroup: (first, second) => [first, second],
    unpack: (element) => element,
  };
}

/**
 * The `pack` for elements that stay in a result. V8 decides once for each array literal whether its arrays live long,
 * and if so spares them two moves by the collector. So the pairs of a large result come from a literal. Groups have one
 * of their own: a list is often dropped at once, which would decide the other way for both.
 */
export function keeperOf<E, A extends unknown[]>(
  { packing, likelySize = 0 }: Source<E, A>,
  keeper: "keepInList" | "keepInGroup" = "keepInList",
): Packing<E, A>["pack"] {
  return (likelySize > 10_000 ? packing[keeper] : undefined) ?? packing.pack;
}

export function tableSource<K, V>(table: Table<K, V>): Source<[K, V], [K, V]> {
  return {
    packing: pair(),
    each: (visit) => table.each(visit),
    cursor: () => table.cursor(),
    size: () => table.size,
    likelySize: table.size,
  };
}

export function knownSize(items: Iterable<unknown>): number | undefined {
  // A string iterates by character, and its length counts UTF-16 units.
  if (typeof items === "string") return [...items].length;
  const { length, size } = items as { length?: unknown; size?: unknown };
  const count = size ?? length;
  return typeof count === "number" && count >= 0 ? Math.floor(count) : undefined;
}

function isOrdinaryArray<E>(items: Iterable<E>): items is E[] {
  return Array.isArray(items) && items[Symbol.iterator] === Array.prototype[Symbol.iterator];
}

export function iterableSource<E>(items: Iterable<E>): Source<E, [E]> {
  return {
    packing: single(),
    each(visit) {
      if (!isOrdinaryArray(items)) {
        for (const item of items) if (visit(item) === STOP) return;
        return;
      }
      // Until the engine has optimized it, `for...of` makes an object at each step.
      for (let i = 0; i < items.length; i++) if (visit(items[i]) === STOP) return;
    },
    *cursor() {
      yield* items;
    },
    size: () => knownSize(items),
    likelySize: Array.isArray(items) ? items.length : undefined,
  };
}

export function requireIterable(value: unknown): Iterable<unknown> {
  if (isIterable(value)) return value;
  throw new TypeError(`wrong argument type ${className(value)} (must respond to :each)`);
}

/** A block for this source, from a function of one element. */
export function onElement<E, A extends unknown[], R>(
  source: Source<E, A>,
  visit: (element: E) => R,
): Block<A, R> {
  const { pack } = source.packing;
  return (...args) => visit(pack(...args));
}

export function toArray<E, A extends unknown[]>(source: Source<E, A>): E[] {
  const keep = keeperOf(source);
  // Growing by push would allocate three times the final size.
  const elements = new Array<E>(Math.min(source.likelySize ?? 0, MAX_SIZE));
  let count = 0;
  source.each((...args) => {
    elements[count++] = keep(...args);
  });
  if (count < elements.length) elements.length = count;
  return elements;
}

export function unsized<E, A extends unknown[]>(source: Source<E, A>): Source<E, A> {
  return { ...source, size: () => undefined };
}

/**
 * The same elements, pushed by calling a method with a block that answers nil. That is how Ruby's
 * enumerators iterate, and it shows only where the method changes its receiver.
 *
 * Only a throw can leave the method early. That can be put off, by passing over some elements first.
 */
export function drivenBy<E, A extends unknown[]>(
  source: Source<E, A>,
  run: (block: Block<A>) => unknown,
  countToPassOver: () => number = () => 0,
): Source<E, A> {
  return {
    ...source,
    each(visit) {
      const exit = {};
      let spare: number | undefined;
      let hasRunOn = false;
      try {
        run((...args) => {
          if (spare === undefined && visit(...args) !== STOP) return;
          spare ??= countToPassOver();
          if (spare-- <= 0) throw exit;
          hasRunOn = true;
        });
      } catch (thrown) {
        // In Ruby, the method would not have come as far as an error that it meets while running on.
        if (!hasRunOn && thrown !== exit && (thrown as Error | undefined)?.cause !== exit) throw thrown;
      }
    },
  };
}

/** How many elements more than it stores an `each` may yield before it is taken to be endless. */
const ENDLESS_AFTER = 10_000;

/** What a subclass's own `each` yields. A method cannot be paused, so a cursor runs it to its end first. */
export function followingEach<E, A extends unknown[]>(
  receiver: { each(block: Block<A>): unknown },
  stored: Source<E, A>,
): Source<E, A> {
  if (!eachTakesBlock(receiver)) return stored;
  const overridden = drivenBy(
    stored,
    (block) => callEach(receiver, block),
    // A method that catches errors would take the exit for one, and so is left to finish.
    () => (eachCatchesErrors(receiver) ? (stored.likelySize ?? 0) + ENDLESS_AFTER : 0),
  );
  const source: Source<E, A> = {
    ...stored,
    followsOverride: true,
    each: (visit) => (isRunning(receiver, "each") ? stored : overridden).each(visit),
    *cursor() {
      yield* toArray(source);
    },
  };
  return source;
}
