import { hashCode, numberCode, stringCode } from "../values/comparing/hash-code.js";
import { HOLE, isSamePlainKey, NO_CODE, toCode } from "./keys.js";

export const NOT_FOUND = -1;

/** Longer strings are left to the Map, since V8 remembers their hash codes and this code cannot. */
const SHORT_STRING = 16;
/** V8 hashes a string past this by its length alone, as it does a bigint by its lowest bits. */
const HUGE_STRING = 16_383;

/** The code by which the index places a plain key, or `NO_CODE` for one that it leaves to the Map. */
export function plainCode(key: unknown): number {
  if (typeof key === "string") {
    return key.length <= SHORT_STRING || key.length > HUGE_STRING ? toCode(stringCode(key)) : NO_CODE;
  }
  if (typeof key === "number") return toCode(numberCode(key));
  return typeof key === "bigint" ? toCode(hashCode(key)) : NO_CODE;
}

/**
 * Takes the keys of one array of entries to their slots. A native Map is the general index. Keys that have a code
 * go to `cells` instead, by linear probing. It runs no code of a user's.
 *
 * An empty cell is 0. Any other holds its entry's number, from 1, in the bits of `mask`, and the rest of its code
 * above them, which spares most visits to other keys. A deleted key's cell stays, and points at the hole.
 */
export class KeyIndex {
  private readonly slots = new Map<unknown, number>();
  private cells: Int32Array;
  private mask: number;
  /** Each entry's code, so that no key is hashed twice. */
  private codes: Int32Array;

  /** It has room for the entries, and holds none of them yet. */
  constructor(private entries: readonly unknown[]) {
    this.cells = cellsFor(entries);
    this.mask = this.cells.length - 1;
    this.codes = new Int32Array(this.cells.length >> 1);
  }

  /** `eqlCodes` are those of the keys that need `eql`. */
  static of(entries: readonly unknown[], eqlCodes: readonly number[] | undefined): KeyIndex {
    const index = new KeyIndex(entries);
    for (let slot = 0; slot < entries.length; slot += 2) {
      const key = entries[slot];
      if (key !== HOLE) index.add(key, eqlCodes?.[slot >> 1] || plainCode(key), slot);
    }
    return index;
  }

  /** Half of the cells stay empty, which keeps the runs short. */
  get isFull(): boolean {
    return this.entries.length >= this.cells.length;
  }

  /** The slot of a plain key, which is in its normal form. */
  find(key: unknown, code: number): number {
    if (code === NO_CODE) return this.slots.get(key) ?? NOT_FOUND;
    const { cells, mask, entries } = this;
    for (let at = code & mask; cells[at] !== 0; at = (at + 1) & mask) {
      const slot = slotIn(cells[at], code, mask);
      if (slot !== NOT_FOUND && isSamePlainKey(entries[slot], key)) return slot;
    }
    return NOT_FOUND;
  }

  /** The first slot whose key needs `eql` and has this code. */
  firstWithCode(code: number, codes: readonly number[]): number {
    const { cells, mask } = this;
    for (let at = code & mask; cells[at] !== 0; at = (at + 1) & mask) {
      const slot = slotIn(cells[at], code, mask);
      if (slot !== NOT_FOUND && codes[slot >> 1] === code) return slot;
    }
    return NOT_FOUND;
  }

  /** All such slots. */
  allWithCode(code: number, codes: readonly number[]): number[] {
    const { cells, mask } = this;
    const found: number[] = [];
    for (let at = code & mask; cells[at] !== 0; at = (at + 1) & mask) {
      const slot = slotIn(cells[at], code, mask);
      if (slot !== NOT_FOUND && codes[slot >> 1] === code) found.push(slot);
    }
    return found;
  }

  codeAt(slot: number): number {
    return this.codes[slot >> 1];
  }

  add(key: unknown, code: number, slot: number): void {
    this.codes[slot >> 1] = code;
    if (code === NO_CODE) this.slots.set(key, slot);
    else this.place(code, slot);
  }

  /** Lets go of a key that is being deleted. Only the Map holds on to keys. */
  forget(slot: number): void {
    if (this.codeAt(slot) === NO_CODE) this.slots.delete(this.entries[slot]);
    else this.codes[slot >> 1] = NO_CODE;
  }

  /** Takes the size that suits the entries as they are now. */
  resize(): void {
    const count = this.entries.length >> 1;
    const known = this.codes.subarray(0, count);
    this.cells = cellsFor(this.entries);
    this.mask = this.cells.length - 1;
    this.codes = new Int32Array(this.cells.length >> 1);
    this.codes.set(known);
    for (let entry = 0; entry < count; entry++)
      if (known[entry] !== NO_CODE) this.place(known[entry], 2 * entry);
  }

  /** Moves over to the same entries without their holes. */
  follow(live: readonly unknown[]): void {
    const { entries, codes } = this;
    for (let from = 0, to = 0; to < live.length; from += 2) {
      const code = codes[from >> 1];
      if (code === NO_CODE) {
        if (entries[from] === HOLE) continue;
        this.slots.set(entries[from], to);
      }
      codes[to >> 1] = code;
      to += 2;
    }
    this.entries = live;
    this.resize();
  }

  private place(code: number, slot: number): void {
    const { cells, mask, entries } = this;
    let at = code & mask;
    for (; cells[at] !== 0; at = (at + 1) & mask) {
      // A key that comes and goes takes its old cell, or its run would grow each time.
      const taken = slotIn(cells[at], code, mask);
      if (taken !== NOT_FOUND && entries[taken] === HOLE) break;
    }
    cells[at] = (code & ~mask) | ((slot >> 1) + 1);
  }
}

function cellsFor(entries: readonly unknown[]): Int32Array {
  return new Int32Array(2 ** (32 - Math.clz32(entries.length)));
}

/** The slot that a cell points at, unless the cell shows that its key has another code. */
function slotIn(cell: number, code: number, mask: number): number {
  return ((cell ^ code) & ~mask) === 0 ? ((cell & mask) - 1) << 1 : NOT_FOUND;
}
