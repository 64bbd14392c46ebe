import { RubyHash } from "../hash/index.js";
import { eql } from "../values/equality.js";

/** How the items of an old list, or the entries of a hash, become the new ones. */
export class ListChanges<Added> {
  /** The indexes of the old items that go. */
  readonly removed = new Set<number>();
  /** What comes after the old item with an index, which stays, or first at -1. */
  readonly added = new Map<number, Added[]>();

  constructor(readonly oldLength: number) {}

  get isEmpty(): boolean {
    return this.removed.size === 0 && this.added.size === 0;
  }

  addAfter(index: number, item: Added): void {
    const items = this.added.get(index) ?? [];
    this.added.set(index, items);
    items.push(item);
  }

  /** Adds after the last item that stays, so call it when all removals are known. */
  append(items: Iterable<Added>): void {
    const last = this.lastKept();
    for (const item of items) this.addAfter(last, item);
  }

  lastKept(): number {
    let index = this.oldLength - 1;
    while (this.removed.has(index)) index--;
    return index;
  }
}

/** An index into the old list, and one into the new. */
type Match = [number, number];

/** The most matches that keep the order of both lists. They come in the order of the new one. */
function longestInOrder(matches: readonly Match[]): Match[] {
  const tails: number[] = [];
  const previous = matches.map(([old], i) => {
    let [low, high] = [0, tails.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (matches[tails[middle]][0] < old) low = middle + 1;
      else high = middle;
    }
    tails[low] = i;
    return tails[low - 1] ?? -1;
  });
  const chain: Match[] = [];
  for (let i = tails.at(-1) ?? -1; i >= 0; i = previous[i]) chain.push(matches[i]);
  return chain.reverse();
}

/** The ways to tell that two items are one: they are equal, or records with the same first entry, as `name: db`. */
const IDENTITIES: ((item: unknown) => unknown)[] = [
  (item) => item,
  (item) => (item instanceof RubyHash ? item.first() : item),
];

/** Pairs each new identity with an old one that is equal to it. */
function equalPairs(old: readonly unknown[], wanted: readonly unknown[]): Match[] {
  // Where the lists are equally long, an item that has not moved is not matched with an earlier twin.
  const stays = old.map((identity, i) => old.length === wanted.length && eql(identity, wanted[i]));
  const places = new RubyHash<unknown, number[]>();
  for (let i = old.length - 1; i >= 0; i--) {
    if (stays[i]) continue;
    const found = places.get(old[i]);
    if (found) found.push(i);
    else places.set(old[i], [i]);
  }
  return wanted.flatMap((identity, i): Match[] => {
    const place = stays[i] ? i : places.get(identity)?.pop();
    return place === undefined ? [] : [[place, i]];
  });
}

/** Matches by one identity, and then what lies between those matches by the next. */
function matchItems(old: readonly unknown[], wanted: readonly unknown[], level = 0): Match[] {
  const shorter = Math.min(old.length, wanted.length);
  const identify = IDENTITIES[level];
  if (!identify || shorter === 0 || old.length + wanted.length === 2) {
    return Array.from({ length: shorter }, (_, i) => [i, i]);
  }
  const candidates = equalPairs(old.map(identify), wanted.map(identify));
  const matches: Match[] = [];
  let [from, to] = [0, 0];
  for (const [i, j] of [...longestInOrder(candidates), [old.length, wanted.length]]) {
    for (const [a, b] of matchItems(old.slice(from, i), wanted.slice(to, j), level + 1))
      matches.push([from + a, to + b]);
    if (i < old.length) matches.push([i, j]);
    [from, to] = [i + 1, j + 1];
  }
  return matches;
}

export interface AlignOptions {
  /** With `true`, a scalar that goes was knocked out, so no new item takes over its line and its comments. */
  readonly knocksOut?: boolean;
}

export interface Alignment {
  /** For each old item that stays, the index of the new item that it becomes. */
  readonly kept: Map<number, number>;
  readonly changes: ListChanges<unknown>;
}

/** Matches the items of two lists, so that few have to be written. Those that are left meet by their places. */
export function align(
  old: readonly unknown[],
  wanted: readonly unknown[],
  { knocksOut }: AlignOptions,
): Alignment {
  const isKept = ([i, j]: Match): boolean =>
    !knocksOut || old[i] instanceof RubyHash || Array.isArray(old[i]) || eql(old[i], wanted[j]);
  const kept = new Map(old === wanted ? old.map((_, i) => [i, i]) : matchItems(old, wanted).filter(isKept));
  const changes = new ListChanges<unknown>(old.length);
  let [previous, next] = [-1, 0];
  for (const [i, j] of [...kept, [old.length, wanted.length]]) {
    for (let gone = previous + 1; gone < i; gone++) changes.removed.add(gone);
    for (; next < j; next++) changes.addAfter(previous, wanted[next]);
    [previous, next] = [i, j + 1];
  }
  return { kept, changes };
}
