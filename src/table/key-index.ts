import { hashCode } from "../values/hash-code.js";
import { DIRECT, directForm, HOLE, isSameKey, NOT_FOUND } from "./keys.js";

/** Longer strings are left to the Map, since V8 remembers their hash codes and this code cannot. */
const SHORT_STRING = 16;
/** V8 hashes a string past this by its length alone, as it does a bigint by its lowest bits. */
const HUGE_STRING = 16_383;

/** A cell holds an entry's number in its low bits, and the top bits of its code above. */
const NUMBER_BITS = 2 ** 25 - 1;

function slotIn(cell: number): number {
  return ((cell & NUMBER_BITS) - 1) << 1;
}

/** The code by which a key is placed in the cells, or `DIRECT` for a key that goes to the Map. */
function cellCode(key: unknown, code: number): number {
  const isHashedHere =
    typeof key === "string"
      ? key.length <= SHORT_STRING || key.length > HUGE_STRING
      : typeof key === "number" || typeof key === "bigint";
  return code || (isHashedHere ? hashCode(key) || 1 : DIRECT);
}

/**
 * Maps keys to their slots: numbers, short strings and structural keys by linear probing in a typed array,
 * and the rest in a Map. A deleted key stays, pointing at its hole, until the table is compacted.
 */
export class KeyIndex {
  /** Counts the times a deleted key's place was taken, which spoils the index for tables that borrow it. */
  moves = 0;

  private readonly slots = new Map<unknown, number>();
  private readonly cells: Int32Array;
  /** How many more cells may be filled. Half stay free, which keeps the runs short. */
  room: number;
  /** A read is so often followed by a write of the same key that this slot is tried first. */
  private lastFound = 0;

  constructor(entries: readonly unknown[], codes: readonly number[] | undefined) {
    this.room = 1 << (31 - Math.clz32(entries.length));
    this.cells = new Int32Array(2 * this.room);
    for (let slot = 0; slot < entries.length; slot += 2) {
      if (entries[slot] !== HOLE) this.add(entries, entries[slot], codes ? codes[slot >> 1] : DIRECT, slot);
    }
  }

  /** The key's slot, if that is before `end`. */
  find(
    entries: readonly unknown[],
    codes: readonly number[] | undefined,
    given: unknown,
    code: number,
    end: number,
  ): number {
    const key = directForm(given);
    if (this.lastFound < end && isSameKey(entries, codes, this.lastFound, key, code)) return this.lastFound;
    const place = cellCode(key, code);
    if (place === DIRECT) {
      const slot = this.slots.get(key);
      return slot !== undefined && slot < end && entries[slot] !== HOLE ? slot : NOT_FOUND;
    }
    const { cells } = this;
    const mask = cells.length - 1;
    for (let cell = place & mask; cells[cell] !== 0; cell = (cell + 1) & mask) {
      if ((cells[cell] ^ place) & ~NUMBER_BITS) continue;
      const slot = slotIn(cells[cell]);
      if (slot < end && isSameKey(entries, codes, slot, key, code)) return (this.lastFound = slot);
    }
    return NOT_FOUND;
  }

  add(entries: readonly unknown[], given: unknown, code: number, slot: number): void {
    const key = directForm(given);
    const place = cellCode(key, code);
    if (place === DIRECT) {
      if (this.slots.size === this.slots.set(key, slot).size) this.moves++;
      return;
    }
    const { cells } = this;
    const mask = cells.length - 1;
    let cell = place & mask;
    while (
      cells[cell] !== 0 &&
      ((cells[cell] ^ place) & ~NUMBER_BITS || entries[slotIn(cells[cell])] !== HOLE)
    )
      cell = (cell + 1) & mask;
    if (cells[cell] === 0) this.room--;
    else this.moves++;
    cells[cell] = (place & ~NUMBER_BITS) | ((slot >> 1) + 1);
  }
}
