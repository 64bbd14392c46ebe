import { Table } from "../table/table.js";
import { isHash } from "../values/kind.js";
import { ABSENT } from "../values/views/view.js";
import type { MergePolicy } from "./merge-options.js";
import { recordIdentifier } from "./record-id.js";

/** What the array strategies need from the merge that they are part of. */
export interface ItemMerger {
  readonly policy: MergePolicy;
  /** The merge of two items that meet at `index`. */
  combine(index: number, mine: unknown, theirs: unknown): unknown;
}

export function isMarker(value: unknown, knockout: string | undefined): value is string {
  return knockout !== undefined && typeof value === "string" && value.startsWith(knockout);
}

/** The merged array, or `undefined` where the two do not combine, and so clash as any two values do. */
export function mergeArrays(
  merger: ItemMerger,
  ours: readonly unknown[],
  given: readonly unknown[],
): unknown[] | undefined {
  const { knockout } = merger.policy;
  const arrays = strategyFor(merger.policy, ours, given);
  if (arrays === "replace") return undefined;
  const [mine, theirs] = knockout === undefined ? [ours, given] : knockOut(ours, given, knockout);
  if (typeof arrays === "object") return byKey(merger, mine, theirs, arrays);
  if (arrays === "concat") return mine.concat(theirs);
  if (arrays === "union") return withoutRepeats(mine.concat(theirs));
  const aligned = arrays === "byIndex" || (mine.length === theirs.length && isHash(theirs[0]));
  return aligned ? byIndex(merger, mine, theirs) : undefined;
}

function strategyFor(
  { arrays, keys }: MergePolicy,
  mine: readonly unknown[],
  theirs: readonly unknown[],
): MergePolicy["arrays"] {
  if (typeof arrays !== "object" || arrays.otherwise === undefined) return arrays;
  const identify = recordIdentifier(arrays.by, keys === "indifferent");
  const hasId = (item: unknown): boolean => identify(item) !== ABSENT;
  return mine.some(hasId) || theirs.some(hasId) ? arrays : arrays.otherwise;
}

function knockOut(
  mine: readonly unknown[],
  theirs: readonly unknown[],
  knockout: string,
): [unknown[], unknown[]] {
  const markers = theirs.filter((item) => isMarker(item, knockout));
  const removed = new Set<unknown>(markers.map((marker) => marker.slice(knockout.length)));
  return [mine.filter((item) => !removed.has(item)), theirs.filter((item) => !isMarker(item, knockout))];
}

function withoutRepeats(items: readonly unknown[]): unknown[] {
  const seen = new Table();
  return items.filter((item) => seen.add(item, true));
}

function byIndex(merger: ItemMerger, mine: readonly unknown[], theirs: readonly unknown[]): unknown[] {
  const items = mine.concat(theirs.slice(mine.length));
  for (let i = 0; i < mine.length && i < theirs.length; i++) items[i] = merger.combine(i, mine[i], theirs[i]);
  return items;
}

function byKey(
  merger: ItemMerger,
  mine: readonly unknown[],
  theirs: readonly unknown[],
  { by, otherwise = "concat" }: Exclude<MergePolicy["arrays"], string>,
): unknown[] {
  const identify = recordIdentifier(by, merger.policy.keys === "indifferent");
  const items = mine.slice();
  // The places of the records with each id, last first.
  const placesById = new Table<unknown, number[]>();
  const placesOf = (id: unknown): number[] =>
    id === ABSENT ? [] : placesById.valueAt(placesById.ensure(id, []));
  // The items without an id, which only "concat" repeats.
  const unrepeatable = new Table();
  const register = (index: number): void => {
    const id = identify(items[index]);
    if (id === ABSENT && otherwise !== "concat") unrepeatable.add(items[index], true);
    const places = placesOf(id);
    places.splice(places.findLastIndex((place) => place > index) + 1, 0, index);
  };
  for (let index = items.length - 1; index >= 0; index--) register(index);
  for (const item of theirs) {
    const id = identify(item);
    if (id === ABSENT && otherwise !== "concat" && !unrepeatable.add(item, true)) continue;
    const index = placesOf(id).pop() ?? items.length;
    items[index] = index < items.length ? merger.combine(index, items[index], item) : item;
    // A merge can change the very field that records are matched by.
    register(index);
  }
  return items;
}
