/** Runs this short are sorted by insertion before any merging. */
const RUN = 8;

/** Whether the item at the first position, which came earlier, must go after the item at the second. */
export type GoesAfter = (earlier: number, later: number) => boolean;

/** Positions, each beside its rank, so that a merge reads memory in order. Typed arrays would make small sorts slow. */
interface Ranked {
  readonly ranks: number[];
  readonly positions: number[];
}

/**
 * The positions in `ranks`, stably sorted by rank, and by `breaksTie` where two ranks are equal. It uses up `ranks`.
 * `Array#sort` would call a function from outside JavaScript for each comparison, which costs more than most do.
 */
export function sortPositions(ranks: number[], breaksTie: GoesAfter): number[] {
  const count = ranks.length;
  let from = sortedRuns(ranks, breaksTie);
  if (count <= RUN) return from.positions;
  let to: Ranked = { ranks: ranks.slice(), positions: from.positions.slice() };
  for (let width = RUN; width < count; width *= 2) {
    for (let start = 0; start < count; start += 2 * width) merge(from, to, start, width, breaksTie);
    [from, to] = [to, from];
  }
  return from.positions;
}

function sortedRuns(ranks: number[], breaksTie: GoesAfter): Ranked {
  const positions = new Array<number>(ranks.length);
  for (let position = 0; position < ranks.length; position++) {
    const rank = ranks[position];
    let at = position;
    for (; at % RUN > 0; at--) {
      if (!(ranks[at - 1] === rank ? breaksTie(positions[at - 1], position) : ranks[at - 1] > rank)) break;
      ranks[at] = ranks[at - 1];
      positions[at] = positions[at - 1];
    }
    ranks[at] = rank;
    positions[at] = position;
  }
  return { ranks, positions };
}

/** Merges the two runs of this width that begin at `start`. */
function merge(
  { ranks, positions }: Ranked,
  to: Ranked,
  start: number,
  width: number,
  breaksTie: GoesAfter,
): void {
  const middle = Math.min(start + width, ranks.length);
  const end = Math.min(middle + width, ranks.length);
  let left = start;
  let right = middle;
  for (let at = start; at < end; at++) {
    let takesRight = left === middle;
    if (left < middle && right < end) {
      takesRight =
        ranks[left] === ranks[right]
          ? breaksTie(positions[left], positions[right])
          : ranks[left] > ranks[right];
    }
    const taken = takesRight ? right++ : left++;
    to.ranks[at] = ranks[taken];
    to.positions[at] = positions[taken];
  }
}
