import { fill } from "./convert.js";
import { KeyIndex, NOT_FOUND, plainCode } from "./key-index.js";
import { MAX_SIZE, SMALL_LENGTH, Table } from "./table.js";

/**
 * Fills a new table whose size is roughly known. Until a key comes that might run a user's code or change, entries are
 * only collected, so that neither the array nor the index has to grow.
 */
export class TableBuilder {
  private readonly entries: unknown[];
  private end = 0;
  private table: Table | undefined = undefined;

  constructor(likelySize: number) {
    this.entries = new Array<unknown>(2 * Math.min(likelySize, MAX_SIZE));
  }

  set(key: unknown, value: unknown): void {
    const isSimple = typeof key === "string" || typeof key === "symbol" || Number.isFinite(key);
    if (isSimple && this.end < this.entries.length) {
      this.entries[this.end++] = key;
      this.entries[this.end++] = value;
    } else {
      this.finish().set(key, value);
    }
  }

  finish(): Table {
    if (this.table !== undefined) return this.table;
    const { entries, end } = this;
    entries.length = end;
    const index = end > SMALL_LENGTH ? indexIfDistinct(entries) : undefined;
    this.table = index ? Table.indexed(entries, index) : fill(new Table(), entries);
    // From here on there is no room to collect.
    this.end = Infinity;
    return this.table;
  }
}

function indexIfDistinct(entries: readonly unknown[]): KeyIndex | undefined {
  const index = new KeyIndex(entries);
  for (let slot = 0; slot < entries.length; slot += 2) {
    const code = plainCode(entries[slot]);
    if (index.find(entries[slot], code) !== NOT_FOUND) return undefined;
    index.add(entries[slot], code, slot);
  }
  return index;
}
