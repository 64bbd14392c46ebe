import { eql } from "../values/equality.js";
import { scramble } from "../values/hash-code.js";
import { HOLE, NOT_FOUND } from "./keys.js";

const NO_ENTRIES: readonly unknown[] = [];

/**
 * Finds slots by a 32-bit code, with linear probing in one typed array. A cell is two numbers: the code,
 * and the slot plus one, so that zero marks a free cell.
 */
export class CodeIndex {
  private cells = new Int32Array(16);
  private used = 0;

  /** @param codeIsKey whether equal codes mean equal keys, as they do for integers. */
  constructor(private readonly codeIsKey: boolean) {}

  find(entries: readonly unknown[], key: unknown, code: number, end: number): number {
    const { cells } = this;
    const mask = cells.length - 2;
    for (let cell = scramble(code) & mask; cells[cell + 1] !== 0; cell = (cell + 2) & mask) {
      const slot = cells[cell + 1] - 1;
      if (cells[cell] !== code || slot >= end || entries[slot] === HOLE) continue;
      if (this.codeIsKey || eql(key, entries[slot])) return slot;
    }
    return NOT_FOUND;
  }

  /** Records a new key's slot. Answers true if it took over the cell of a deleted key. */
  add(entries: readonly unknown[], code: number, slot: number): boolean {
    const { cells } = this;
    const mask = cells.length - 2;
    let cell = scramble(code) & mask;
    for (; cells[cell + 1] !== 0; cell = (cell + 2) & mask) {
      if (cells[cell] !== code || entries[cells[cell + 1] - 1] !== HOLE) continue;
      cells[cell + 1] = slot + 1;
      return true;
    }
    cells[cell] = code;
    cells[cell + 1] = slot + 1;
    // Half full at most, which keeps the runs short.
    if (++this.used * 4 > cells.length) this.grow();
    return false;
  }

  private grow(): void {
    const old = this.cells;
    this.cells = new Int32Array(old.length * 2);
    this.used = 0;
    for (let cell = 0; cell < old.length; cell += 2)
      if (old[cell + 1] !== 0) this.add(NO_ENTRIES, old[cell], old[cell + 1] - 1);
  }
}
