import { ArgumentError } from "../errors.js";
import { optionalBlock, type Block } from "../values/calling/block.js";
import { toInteger } from "../values/calling/coerce.js";
import { orderBy, roughOrder, strictCompare } from "../values/comparing/compare.js";
import { isNil } from "../values/scalars/nil.js";
import { sortPositions, type GoesAfter } from "./merge-sort.js";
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
  return { key: source.packing.pack, compare: orderBy(optionalBlock(block)) };
}

/** Elements with the keys that they are ordered by. */
interface Keyed<E, Key> {
  elements: E[];
  keys: Key[];
}

function sortedPositions<Key>(
  keys: readonly Key[],
  compare: (a: Key, b: Key) => number,
  direction: 1 | -1,
): number[] {
  const goesAfter: GoesAfter = (earlier, later) => direction * compare(keys[earlier], keys[later]) > 0;
  const ranks = compare === strictCompare ? ranksOf(keys, direction, 0) : undefined;
  if (ranks === undefined) return sortPositions(new Array<number>(keys.length).fill(0), goesAfter);
  // Equal ranks mean equal items only for numbers. Then the second items decide, as in `[-count, name]`.
  const [first] = keys;
  const next = Array.isArray(first) && typeof first[0] === "number" ? ranksOf(keys, direction, 1) : undefined;
  if (next === undefined) return sortPositions(ranks, goesAfter);
  return sortPositions(ranks, (earlier, later) =>
    next[earlier] === next[later] ? goesAfter(earlier, later) : next[earlier] > next[later],
  );
}

/**
 * Numbers that decide most comparisons without a visit to the keys, if all the keys are of one sort. For keys that are
 * lists, they rank the items in the given place.
 */
function ranksOf(keys: readonly unknown[], direction: 1 | -1, place: number): number[] | undefined {
  const ranks = new Array<number>(keys.length);
  const areLists = Array.isArray(keys[0]);
  const itemOf = (key: unknown): unknown =>
    Array.isArray(key) === areLists ? (areLists ? (key as unknown[])[place] : key) : undefined;
  const type = typeof itemOf(keys[0]);
  for (let i = 0; i < keys.length; i++) {
    const item = itemOf(keys[i]);
    const rank = typeof item === type ? roughOrder(item) : NaN;
    if (Number.isNaN(rank)) return undefined;
    ranks[i] = direction * rank;
  }
  return ranks;
}

function itemsAt<T>(items: readonly T[], positions: ArrayLike<number>, count: number): T[] {
  const picked = new Array<T>(Math.min(count, positions.length));
  for (let i = 0; i < picked.length; i++) picked[i] = items[positions[i]];
  return picked;
}

/** A stable sort. */
export function sorted<E, A extends unknown[], Key>(
  source: Source<E, A>,
  { key, compare }: Ordering<A, Key>,
): E[] {
  // With `keeperOf`, a sort of 100,000 measured slower, most of all on its first run.
  const { pack } = source.packing;
  const elements: E[] = [];
  const keys: Key[] = [];
  source.each((...args) => {
    keys.push(key(...args));
    elements.push(pack(...args));
  });
  return itemsAt(elements, sortedPositions(keys, compare, 1), keys.length);
}

/**
 * The first `count` elements of a stable sort, in O(size × log count). Candidates pile up until they are twice too
 * many and are then cut down, and an element that does not beat the last survivor is passed over.
 */
function best<E, A extends unknown[], Key>(
  source: Source<E, A>,
  { key, compare }: Ordering<A, Key>,
  direction: 1 | -1,
  count: number,
): E[] {
  const { pack } = source.packing;
  let kept: Keyed<E, Key> = { elements: [], keys: [] };
  let isCut = false;
  const cut = (): void => {
    const positions = sortedPositions(kept.keys, compare, direction);
    kept = { elements: itemsAt(kept.elements, positions, count), keys: itemsAt(kept.keys, positions, count) };
    isCut = true;
  };
  source.each((...args) => {
    const candidate = key(...args);
    if (isCut && !(direction * compare(kept.keys[count - 1], candidate) > 0)) return;
    kept.elements.push(pack(...args));
    if (kept.keys.push(candidate) >= 2 * count) cut();
  });
  cut();
  return kept.elements;
}

/** For each direction, the first element that no other goes before. */
export function extremes<E, A extends unknown[], Key>(
  source: Source<E, A>,
  { key, compare }: Ordering<A, Key>,
  directions: readonly (1 | -1)[],
): (E | undefined)[] {
  const found = directions.map((): E | undefined => undefined);
  const bestKeys: Key[] = [];
  // Ruby names the later element first when min or max fails, and the earlier when minmax does.
  const order = directions.length > 1 ? (later: Key, earlier: Key) => -compare(earlier, later) : compare;
  source.each((...args) => {
    const candidate = key(...args);
    for (let i = 0; i < directions.length; i++) {
      if (i < bestKeys.length && !(directions[i] * order(candidate, bestKeys[i]) < 0)) continue;
      bestKeys[i] = candidate;
      found[i] = source.packing.pack(...args);
    }
  });
  return found;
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
  return count === 0 ? [] : best(source, ordering, direction, count);
}
