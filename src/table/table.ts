import { RuntimeError } from "../errors.js";
import { ABSENT, type HashView } from "../values/entries.js";
import { KeyIndex } from "./key-index.js";
import { DIRECT, HOLE, keyCode, NOT_FOUND, scan } from "./keys.js";
import { Ledger } from "./ledger.js";

/** What a visitor answers to end an iteration. Users' blocks cannot get hold of it. */
export const STOP: unique symbol = Symbol("stop");

/** V8's Map holds 2^24 keys; the room above the limit is for deleted ones. */
export const MAX_SIZE = 16_000_000;
const MAX_SLOTS = 2 * 2 ** 24;

/** Up to eight entries are searched by scanning. */
const SMALL = 16;

const BLANK_LEDGER = new Ledger();

/**
 * Ordered storage with Ruby's key rules. An entry's slot is the place of its key in `contents`. Slots stay
 * put while a block iterates or an external iterator is open; otherwise a deletion may move them.
 *
 * Only the contents are public properties, so deep-equality assertions compare those and nothing else.
 * There are just two fields because each costs memory in every small hash.
 */
export class Table<K = unknown, V = unknown> implements HashView {
  /** Key, value, key, value, in insertion order. */
  private contents: unknown[];
  declare identity?: boolean;
  #ledger = BLANK_LEDGER;

  /** Takes over `entries`, whose keys must be distinct strings or symbols. */
  constructor(entries: unknown[] = []) {
    this.contents = entries;
  }

  get size(): number {
    return (this.contents.length >> 1) - this.#ledger.holes;
  }

  get frozen(): boolean {
    return this.#ledger.frozen;
  }

  freeze(): void {
    this.ownLedger().frozen = true;
  }

  /** The form in which this kind of table holds a key. */
  keyForm(key: unknown): unknown {
    return key;
  }

  /** The form in which this kind of table holds a value. */
  valueForm(value: V): V {
    return value;
  }

  /** An empty table of the same kind, which does not compare by identity. */
  fresh<Key = K, Value = V>(entries?: unknown[]): Table<Key, Value> {
    return new Table(entries);
  }

  /** An empty table of the same kind and identity mode. */
  blank<Key = K, Value = V>(entries?: unknown[]): Table<Key, Value> {
    const table = this.fresh<Key, Value>(entries);
    if (this.identity) table.identity = true;
    return table;
  }

  /** Another table's entries as this kind of table would hold them. */
  adopt<Key, Value>(other: Table<Key, Value>): Table<Key, Value> {
    return other;
  }

  protected noun(): string {
    return "key into hash";
  }

  find(given: unknown): number {
    const key = this.keyForm(given);
    return this.locate(key, this.codeOf(key), this.contents.length);
  }

  has(key: unknown): boolean {
    return this.find(key) !== NOT_FOUND;
  }

  get(given: unknown): V | typeof ABSENT {
    const key = this.keyForm(given);
    const slot = this.locate(key, this.codeOf(key), this.contents.length);
    return slot === NOT_FOUND ? ABSENT : this.valueAt(slot);
  }

  keyAt(slot: number): K {
    return this.contents[slot] as K;
  }

  valueAt(slot: number): V {
    return this.contents[slot + 1] as V;
  }

  isLive(slot: number): boolean {
    return this.contents[slot] !== HOLE;
  }

  firstSlot(): number {
    return this.size === 0 ? NOT_FOUND : this.#ledger.firstLive;
  }

  flat(): readonly unknown[] {
    return this.#ledger.holes === 0 ? this.contents : this.copy().contents;
  }

  set(given: K, value: V): void {
    const key = this.keyForm(given);
    const code = this.codeOf(key);
    const slot = this.locate(key, code, this.contents.length);
    if (slot === NOT_FOUND) this.append(key, code, value);
    else this.setAt(slot, value);
  }

  /** The slot of a key, which is first added with `initial` if it is new. It hashes the key once. */
  ensure(given: K, initial: V): number {
    const key = this.keyForm(given);
    const code = this.codeOf(key);
    const slot = this.locate(key, code, this.contents.length);
    return slot === NOT_FOUND ? this.append(key, code, initial) : slot;
  }

  /** Adds a key unless it is there, and tells whether it was new. */
  add(key: K, value: V): boolean {
    const { size } = this;
    this.ensure(key, value);
    return this.size > size;
  }

  setAt(slot: number, value: V): void {
    const stored = this.valueForm(value);
    this.ownEntries()[slot + 1] = stored;
  }

  delete(key: unknown): V | typeof ABSENT {
    const slot = this.find(key);
    return slot === NOT_FOUND ? ABSENT : this.deleteAt(slot);
  }

  deleteAt(slot: number): V {
    const entries = this.ownEntries();
    const ledger = this.ownLedger();
    const value = this.valueAt(slot);
    entries[slot] = HOLE;
    entries[slot + 1] = undefined;
    ledger.holes++;
    while (ledger.firstLive < entries.length && entries[ledger.firstLive] === HOLE) ledger.firstLive += 2;
    this.tidy();
    return value;
  }

  clear(): void {
    if (this.isWatched()) this.eachSlot((slot) => void this.deleteAt(slot));
    else this.takeOver(this.blank());
  }

  /** Throws if a block is iterating, for a change that would move the entries under it. */
  checkIdle(message: string): void {
    if (this.#ledger.locks > 0) throw new RuntimeError(message);
  }

  isWatched(): boolean {
    return this.#ledger.locks > 0 || this.#ledger.cursors > 0;
  }

  /** Takes the contents and identity mode of a table that is then thrown away. No block may be iterating. */
  takeOver(other: Table<K, V>): void {
    const { epoch, cursors } = this.#ledger;
    this.contents = other.contents;
    this.#ledger = other.#ledger;
    if (other.identity) this.identity = true;
    else if (this.identity) delete this.identity;
    if (epoch > 0 || cursors > 0) this.ownLedger().epoch = epoch + 1;
  }

  /** Calls `visit` with each entry until it answers `STOP`. Meanwhile no key can be added. */
  each(visit: (key: K, value: V) => unknown): void {
    const ledger = this.lock();
    try {
      for (let slot = ledger.firstLive; slot < this.contents.length; slot += 2) {
        const key = this.keyAt(slot);
        if (key !== HOLE && visit(key, this.valueAt(slot)) === STOP) return;
      }
    } finally {
      this.unlock();
    }
  }

  eachSlot(visit: (slot: number) => void): void {
    this.whileLocked(() => {
      for (let slot = this.#ledger.firstLive; slot < this.contents.length; slot += 2) {
        if (this.isLive(slot)) visit(slot);
      }
    });
  }

  whileLocked(action: () => void): void {
    this.lock();
    try {
      action();
    } finally {
      this.unlock();
    }
  }

  /** An external iterator. It can be abandoned unseen, so it takes no lock and checks at each step instead. */
  *cursor(): Generator<[K, V], undefined> {
    const ledger = this.ownLedger();
    const { epoch } = ledger;
    const isCurrent = (): boolean => this.#ledger.epoch === epoch;
    ledger.cursors++;
    try {
      for (let slot = ledger.firstLive; slot < this.contents.length; slot += 2) {
        if (!this.isLive(slot)) continue;
        yield [this.keyAt(slot), this.valueAt(slot)];
        if (!isCurrent()) throw this.additionError();
      }
    } finally {
      if (isCurrent()) ledger.cursors--;
      this.tidy();
    }
  }

  /** An unfrozen copy without holes. Keys keep their codes, so one that is lost stays lost, as in Ruby. */
  copy(): Table<K, V> {
    const entries = this.contents;
    const { codes, holes } = this.#ledger;
    if (codes === undefined && holes === 0 && entries.length <= SMALL) return this.blank(entries.slice());
    const copy = this.blank(entries);
    const ledger = copy.ownLedger();
    ledger.codes = codes;
    ledger.loan = this.#ledger.lend(entries.length);
    (ledger.sharers = this.ownLedger().sharers ??= { count: 1 }).count++;
    if (holes > 0) copy.squeeze();
    return copy;
  }

  /** A copy with the entries that pass. As in Ruby, `keep` may change this table meanwhile. */
  filter(keep: (key: K, value: V) => boolean): Table<K, V> {
    const copy = this.copy();
    copy.squeeze(keep);
    return copy;
  }

  mapValues<Value>(transform: (value: V) => Value): Table<K, Value> {
    const copy: Table<K, unknown> = this.copy();
    const { length } = copy.contents;
    for (let slot = 0; slot < length; slot += 2) copy.setAt(slot, transform(copy.valueAt(slot) as V));
    return copy as Table<K, Value>;
  }

  /** Merges `other` into a table that has no holes, and that `resolve` cannot reach. */
  absorb(other: Table<K, V>, resolve?: (key: K, mine: V, theirs: V) => V): void {
    // Keys that were distinct there are distinct here, so those appended need no searching and no index.
    const distinct =
      other.#ledger.codes === undefined && other.identity === this.identity && other.keyForm === this.keyForm;
    const originalEnd = this.contents.length;
    if (resolve) other.lock();
    try {
      for (let from = 0; from < other.contents.length; from += 2) {
        if (!other.isLive(from)) continue;
        const key = this.keyForm(other.keyAt(from));
        const value = other.valueAt(from);
        const code = this.codeOf(key);
        const slot = this.locate(key, code, distinct ? originalEnd : this.contents.length);
        if (slot === NOT_FOUND) this.append(key, code, value);
        else this.setAt(slot, resolve ? resolve(this.keyAt(slot), this.valueAt(slot), value) : value);
      }
    } finally {
      if (resolve) other.unlock();
    }
  }

  private codeOf(key: unknown): number {
    return typeof key === "string" ? DIRECT : keyCode(key, this.identity);
  }

  private locate(key: unknown, code: number, end: number): number {
    const ledger = this.#ledger;
    if (ledger.keyIndex !== undefined)
      return ledger.keyIndex.find(this.contents, ledger.codes, key, code, end);
    if (end <= SMALL) return scan(this.contents, ledger.codes, key, code, 0, end);
    return this.ownLedger().seek(this.contents, key, code, end);
  }

  private append(key: unknown, code: number, given: V): number {
    const value = this.valueForm(given);
    if (this.isWatched() || this.contents.length >= 2 * MAX_SIZE) this.makeRoom();
    const entries = this.ownEntries();
    const slot = entries.length;
    if (code !== DIRECT || typeof key === "bigint") {
      this.ownLedger().codes ??= new Array<number>(slot >> 1).fill(DIRECT);
    }
    if (slot < 8) this.contents = withEntry(entries, key, value);
    else entries.push(key, value);
    const ledger = this.#ledger;
    ledger.codes?.push(code);
    if (ledger.keyIndex?.room === 0) ledger.keyIndex = new KeyIndex(entries, ledger.codes);
    else ledger.keyIndex?.add(entries, key, code, slot);
    return slot;
  }

  private makeRoom(): void {
    if (this.#ledger.locks > 0) throw this.additionError();
    if (this.size >= MAX_SIZE) throw new RangeError(`a hash or set holds at most ${MAX_SIZE} entries`);
    const ledger = this.ownLedger();
    ledger.cursors = 0;
    ledger.epoch++;
    if (this.contents.length >= MAX_SLOTS) this.squeeze();
    else this.tidy();
  }

  additionError(): RuntimeError {
    return new RuntimeError(`can't add a new ${this.noun()} during iteration`);
  }

  /** Closes the holes once they are most of the table, which is amortized constant time for a deletion. */
  private tidy(): void {
    const { holes } = this.#ledger;
    if (holes === 0 || this.isWatched()) return;
    if (holes > 2 * this.size || this.contents.length <= SMALL) this.squeeze();
  }

  /** Moves the live entries that pass to an array of their exact size. Fresh memory costs more than a second pass. */
  private squeeze(keep?: (key: K, value: V) => boolean): void {
    const entries = this.contents;
    const { codes } = this.#ledger;
    const passed = entries.length > SMALL ? new Uint8Array(entries.length >> 1) : [];
    let end = 0;
    for (let slot = 0; slot < entries.length; slot += 2) {
      if (entries[slot] === HOLE || (keep && !keep(entries[slot] as K, entries[slot + 1] as V))) continue;
      passed[slot >> 1] = 1;
      end += 2;
    }
    if (end === entries.length) return;
    const kept = (this.contents = new Array<unknown>(end));
    for (let slot = 0, to = 0; to < end; slot += 2) {
      if (!passed[slot >> 1]) continue;
      kept[to++] = entries[slot];
      kept[to++] = entries[slot + 1];
    }
    if (this.#ledger !== BLANK_LEDGER) this.#ledger.slotsMoved(codes?.filter((_, entry) => passed[entry]));
  }

  /** The entries, for writing. */
  private ownEntries(): unknown[] {
    const ledger = this.#ledger;
    if (ledger.sharers !== undefined && ledger.stopSharing()) {
      this.contents = this.contents.slice();
      ledger.codes = ledger.codes?.slice();
    }
    return this.contents;
  }

  private ownLedger(): Ledger {
    return this.#ledger === BLANK_LEDGER ? (this.#ledger = new Ledger()) : this.#ledger;
  }

  private lock(): Ledger {
    const ledger = this.ownLedger();
    ledger.locks++;
    return ledger;
  }

  private unlock(): void {
    this.#ledger.locks--;
    this.tidy();
  }
}

/** Up to four entries get an array of their exact size; `push` would reserve room for twice that. */
function withEntry(old: readonly unknown[], key: unknown, value: unknown): unknown[] {
  if (old.length === 0) return [key, value];
  if (old.length === 2) return [old[0], old[1], key, value];
  if (old.length === 4) return [old[0], old[1], old[2], old[3], key, value];
  return [old[0], old[1], old[2], old[3], old[4], old[5], key, value];
}
