import { RubyHash } from "../../hash/index.js";
import { eql } from "../../values/comparing/equality.js";
import { isSameByName, nameOfItem, resembles } from "./item-identity.js";
import { ListChanges } from "./list-changes.js";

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

/** Pairs the items of two lists, each at most once. */
class Pairing {
  /** For each new item, the old one that it is. */
  private readonly sources: (number | undefined)[];
  private readonly taken = new Set<number>();

  constructor(
    private readonly old: readonly unknown[],
    private readonly wanted: readonly unknown[],
  ) {
    this.sources = wanted.map(() => undefined);
  }

  /** In the order of the new list. */
  get matches(): Match[] {
    return this.sources.flatMap((i, j): Match[] => (i === undefined ? [] : [[i, j]]));
  }

  /** This comes first, so that an item which has not moved is not taken for an earlier twin. */
  pairUnmoved(): void {
    const { old, wanted } = this;
    const pairIfEqual = (i: number, j: number): boolean => {
      const isEqual = i in old && j in wanted && this.areFree(i, j) && eql(old[i], wanted[j]);
      if (isEqual) this.pair(i, j);
      return isEqual;
    };
    if (old.length === wanted.length) return old.forEach((_, i) => pairIfEqual(i, i));
    for (let i = 0; pairIfEqual(i, i);) i++;
    for (let back = 1; pairIfEqual(old.length - back, wanted.length - back);) back++;
  }

  pairEqual(): void {
    const places = new RubyHash<unknown, number[]>();
    for (let i = this.old.length - 1; i >= 0; i--) {
      if (this.taken.has(i)) continue;
      const found = places.get(this.old[i]);
      if (found) found.push(i);
      else places.set(this.old[i], [i]);
    }
    this.pairFound((item) => places.get(item)?.pop());
  }

  /** A name that several old items have, as they may have `protocol: TCP`, tells nothing. */
  pairNamed(): void {
    const places = new RubyHash<unknown, number | undefined>();
    this.old.map(nameOfItem).forEach((name, i) => places.set(name, places.has(name) ? undefined : i));
    this.pairFound((item) => {
      const i = places.get(nameOfItem(item));
      return i !== undefined && isSameByName(this.old[i], item) ? i : undefined;
    });
  }

  /** Those that are left between two items that stay meet by their places. */
  pairBetween(staying: readonly Match[], canBecome: (i: number, j: number) => boolean): Match[] {
    const paired: Match[] = [];
    let [i, j] = [0, 0];
    for (const [oldEnd, newEnd] of [...staying, [this.old.length, this.wanted.length]]) {
      while (i < oldEnd && j < newEnd) {
        if (this.taken.has(i)) i++;
        else if (this.sources[j] !== undefined) j++;
        else {
          if (canBecome(i, j)) paired.push(this.pair(i, j));
          [i, j] = [i + 1, j + 1];
        }
      }
      [i, j] = [oldEnd + 1, newEnd + 1];
    }
    return paired;
  }

  private pairFound(find: (item: unknown) => number | undefined): void {
    for (const [j, item] of this.wanted.entries()) {
      const i = this.sources[j] === undefined ? find(item) : undefined;
      if (i !== undefined && this.areFree(i, j)) this.pair(i, j);
    }
  }

  private areFree(i: number, j: number): boolean {
    return !this.taken.has(i) && this.sources[j] === undefined;
  }

  private pair(i: number, j: number): Match {
    this.taken.add(i);
    this.sources[j] = i;
    return [i, j];
  }
}

export interface AlignOptions {
  /** With `true`, a scalar that goes was knocked out, so no new item takes over its line and its anchor. */
  readonly knocksOut?: boolean;
}

export interface Alignment {
  /** Each old item that stays or moves, and the new item that it becomes, in the order of the new list. */
  readonly matches: readonly Match[];
  /** What is added are indexes into the new list. */
  readonly changes: ListChanges<number>;
}

/** Matches the items of two lists, so that few have to be written, and none gets another's comments. */
export function align(
  old: readonly unknown[],
  wanted: readonly unknown[],
  { knocksOut }: AlignOptions,
  hasComments: (index: number) => boolean = () => false,
): Alignment {
  const changes = new ListChanges<number>(old.length);
  if (old === wanted) return { matches: old.map((_, i) => [i, i]), changes };
  const pairing = new Pairing(old, wanted);
  pairing.pairUnmoved();
  pairing.pairEqual();
  pairing.pairNamed();
  const canBecome = (i: number, j: number): boolean => {
    const isScalar = !(old[i] instanceof RubyHash || Array.isArray(old[i]));
    return !((knocksOut && isScalar) || hasComments(i)) || resembles(old[i], wanted[j]);
  };
  const inOrder = longestInOrder(pairing.matches);
  const staying = new Map([...inOrder, ...pairing.pairBetween(inOrder, canBecome)].map(([i, j]) => [j, i]));
  const { matches } = pairing;
  let previous = -1;
  for (const j of wanted.keys()) {
    if (!staying.has(j)) changes.addAfter(previous, j);
    previous = staying.get(j) ?? previous;
  }
  const kept = new Set(staying.values());
  for (const i of old.keys()) if (!kept.has(i)) changes.removed.add(i);
  for (const [i] of matches) if (!kept.has(i)) changes.moved.add(i);
  return { matches, changes };
}
