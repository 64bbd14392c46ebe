import { ArgumentError } from "../errors.js";
import { optionalBlock, type Block } from "../values/block.js";
import { toInteger } from "../values/coerce.js";
import { orderBy, strictCompare } from "../values/compare.js";
import { isNil } from "../values/nil.js";
import type { Source } from "./source.js";

/** Elements are ordered by what `key` gives for each: the element itself, or a block's answer. */
export interface Ordering<A extends unknown[], Key> {
  key(...args: A): Key;
  compare(a: Key, b: Key): number;
}

export function byBlock<A extends unknown[]>(block: Block<A>): Ordering<A, unknown> {
  return { key: block, compare: strictCompare };
}

export function byElement<E, A extends unknown[]>(
  source: Source<E, A>,
  block: ((a: E, b: E) => unknown) | undefined,
): Ordering<A, E> {
  return { key: source.shape.pack, compare: orderBy(optionalBlock(block)) };
}

/** A stable sort. `direction` is 1 for ascending and -1 for descending. */
export function sorted<E, A extends unknown[], Key>(
  source: Source<E, A>,
  { key, compare }: Ordering<A, Key>,
  direction: 1 | -1 = 1,
): E[] {
  const { pack } = source.shape;
  const elements: E[] = [];
  const keys: Key[] = [];
  source.each((...args) => {
    keys.push(key(...args));
    elements.push(pack(...args));
  });
  // Positions are sorted, since Array#sort would move undefined to the end without comparing it.
  // It passes the later item first; Ruby's blocks and messages have the earlier one first.
  const positions = elements.map((_, position) => position);
  positions.sort((later, earlier) => -direction * compare(keys[earlier], keys[later]));
  return positions.map((position) => elements[position]);
}

/** For each direction, the first element that no other goes before. */
export function extremes<E, A extends unknown[], Key>(
  source: Source<E, A>,
  { key, compare }: Ordering<A, Key>,
  directions: readonly (1 | -1)[],
): (E | undefined)[] {
  const best = directions.map((): E | undefined => undefined);
  const bestKeys: Key[] = [];
  // Ruby names the later element first when min or max fails, and the earlier when minmax does.
  const order = directions.length > 1 ? (later: Key, earlier: Key) => -compare(earlier, later) : compare;
  source.each((...args) => {
    const candidate = key(...args);
    for (let i = 0; i < directions.length; i++) {
      if (i < bestKeys.length && !(directions[i] * order(candidate, bestKeys[i]) < 0)) continue;
      bestKeys[i] = candidate;
      best[i] = source.shape.pack(...args);
    }
  });
  return best;
}

/** `min` and its kin: one element, or a list of them where a count is given. */
export function foremost<E, A extends unknown[], Key>(
  source: Source<E, A>,
  ordering: Ordering<A, Key>,
  direction: 1 | -1,
  given: unknown,
): E | E[] | undefined {
  if (isNil(given)) return extremes(source, ordering, [direction])[0];
  const count = toInteger(given);
  if (count < 0) throw new ArgumentError(`negative size (${count})`);
  return count === 0 ? [] : sorted(source, ordering, direction).slice(0, count);
}
