import { KeyIndex } from "./key-index.js";
import { NOT_FOUND, scan } from "./keys.js";

/** An index belongs to one table; its copies may read it for the slots that they started with. */
interface Loan {
  readonly keyIndex: KeyIndex;
  readonly covered: number;
  readonly moves: number;
}

/** Building an index costs far more than a scan, so a table that is hardly searched never builds one. */
const SCANS_BEFORE_INDEXING = 4;

/** What a table needs besides its entries. Small tables of plain keys all share one blank ledger. */
export class Ledger {
  // Every field starts out assigned, so that all ledgers have one shape.

  /** Each entry's code from when it was added. Absent while `===` can decide every key. */
  codes: number[] | undefined = undefined;
  /** Counts the tables that read one array of entries and codes. The first to write takes a copy. */
  sharers: { count: number } | undefined = undefined;
  keyIndex: KeyIndex | undefined = undefined;
  loan: Loan | undefined = undefined;
  /** Slots read by scanning since the slots last moved. */
  scanned = 0;

  holes = 0;
  /** No live entry lies before this slot, which makes `shift` constant time. */
  firstLive = 0;

  frozen = false;
  /** Blocks that are iterating now. */
  locks = 0;
  /** External iterators that may still go on. Adding a key ends them all, by starting a new epoch. */
  cursors = 0;
  epoch = 0;

  /** Finds a key before `end` in a large table that has no index of its own yet. */
  seek(entries: readonly unknown[], key: unknown, code: number, end: number): number {
    let start = this.firstLive;
    const loan = this.lend(end);
    if (loan !== undefined) {
      const slot = loan.keyIndex.find(entries, this.codes, key, code, loan.covered);
      if (slot !== NOT_FOUND || loan.covered >= end) return slot;
      start = loan.covered;
    }
    this.scanned += end - start;
    if (this.scanned <= SCANS_BEFORE_INDEXING * end) return scan(entries, this.codes, key, code, start, end);
    this.loan = undefined;
    this.keyIndex = new KeyIndex(entries, this.codes);
    return this.keyIndex.find(entries, this.codes, key, code, end);
  }

  /** An index that is good for a copy of the slots before `end`. */
  lend(end: number): Loan | undefined {
    const { keyIndex, loan } = this;
    if (keyIndex !== undefined) return { keyIndex, covered: end, moves: keyIndex.moves };
    return loan !== undefined && loan.moves === loan.keyIndex.moves ? loan : undefined;
  }

  /** Forgets all that was known about slots, after the entries have moved. */
  slotsMoved(codes: number[] | undefined): void {
    this.stopSharing();
    this.codes = codes;
    this.keyIndex = this.loan = undefined;
    this.scanned = this.holes = this.firstLive = 0;
  }

  /** Answers whether another table still reads the entries. */
  stopSharing(): boolean {
    const { sharers } = this;
    this.sharers = undefined;
    return sharers !== undefined && --sharers.count > 0;
  }
}
