import { NOT_FOUND } from "./key-index.js";
import { shortLived } from "./short-lived.js";

/**
 * A stretch of a table's life in which no key is added, shared by the cursors that were opened in it. The table
 * never learns that a cursor was abandoned, so it keeps nothing for them that could outgrow its live entries.
 */
export interface Epoch {
  isOver: boolean;
  /** Once holes have been closed: for each entry, the slot that it had when the epoch began. */
  origins: Int32Array | undefined;
}

/** What a cursor needs of its table. */
export interface Walkable<K, V> {
  currentEpoch(): Epoch;
  liveSlotFrom(slot: number): number;
  keyAt(slot: number): K;
  valueAt(slot: number): V;
  additionError(): Error;
}

/** An external iterator. It can be abandoned unseen, so it takes no lock and checks at each step instead. */
export class Cursor<K, V> implements IterableIterator<[K, V]> {
  private table: Walkable<K, V> | undefined;
  private epoch: Epoch | undefined = undefined;
  /** The epoch's origins at the last step. Other origins mean that the entries have moved since. */
  private origins: Int32Array | undefined = undefined;
  private nextSlot = 0;

  constructor(table: Walkable<K, V>) {
    this.table = table;
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<[K, V], undefined> {
    const pair = this.advance();
    // One result object, made in one place, is one that an engine can optimize away.
    return { value: pair, done: pair === undefined } as IteratorResult<[K, V], undefined>;
  }

  return(): IteratorReturnResult<undefined> {
    this.table = undefined;
    return { value: undefined, done: true };
  }

  private advance(): [K, V] | undefined {
    const { table } = this;
    if (table === undefined) return undefined;
    if (this.epoch === undefined) {
      this.epoch = table.currentEpoch();
      this.origins = this.epoch.origins;
    }
    if (this.epoch.isOver) {
      this.table = undefined;
      throw table.additionError();
    }
    const { origins } = this.epoch;
    if (origins !== undefined && origins !== this.origins) this.followMove(origins);
    const slot = table.liveSlotFrom(this.nextSlot);
    if (slot === NOT_FOUND) {
      this.table = undefined;
      return undefined;
    }
    this.nextSlot = slot + 2;
    return shortLived(table.keyAt(slot), table.valueAt(slot));
  }

  private followMove(origins: Int32Array): void {
    const lastSlot = this.nextSlot - 2;
    const lastOrigin = this.origins === undefined ? lastSlot : this.origins[lastSlot >> 1];
    // A move costs the table as much as this search does.
    const passed = origins.findIndex((origin) => origin > lastOrigin);
    this.nextSlot = 2 * (passed < 0 ? origins.length : passed);
    this.origins = origins;
  }
}

// What the engine's own iterators inherit from, and where newer engines keep `map`, `take` and their kin.
Object.setPrototypeOf(Cursor.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].values())));
