/** Runs this short are sorted by insertion before any merging. */
const RUN = 8;

/** Whether the item at the first position, which came earlier, must go after the item at the second. */
export type GoesAfter = (earlier: number, later: number) => boolean;

/**
 * The positions from 0 to `count`, stably sorted. `Array#sort` would do, but it calls a comparison from outside
 * JavaScript, which costs more than most comparisons do.
 */
export function sortPositions(count: number, goesAfter: GoesAfter): ArrayLike<number> {
  let from = new Int32Array(count);
  for (let position = 0; position < count; position++) {
    const start = position - (position % RUN);
    let at = position;
    for (; at > start && goesAfter(from[at - 1], position); at--) from[at] = from[at - 1];
    from[at] = position;
  }
  if (count <= RUN) return from;
  let to = new Int32Array(count);
  for (let width = RUN; width < count; width *= 2) {
    for (let start = 0; start < count; start += 2 * width) {
      merge(from, to, start, Math.min(start + width, count), Math.min(start + 2 * width, count), goesAfter);
    }
    [from, to] = [to, from];
  }
  return from;
}

function merge(
  from: Int32Array,
  to: Int32Array,
  start: number,
  middle: number,
  end: number,
  goesAfter: GoesAfter,
): void {
  let left = start;
  let right = middle;
  let at = start;
  // Runs that are in order already need one comparison.
  if (middle < end && goesAfter(from[middle - 1], from[middle])) {
    while (left < middle && right < end)
      to[at++] = goesAfter(from[left], from[right]) ? from[right++] : from[left++];
  }
  while (left < middle) to[at++] = from[left++];
  while (right < end) to[at++] = from[right++];
}
