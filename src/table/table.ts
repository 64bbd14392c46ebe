/*
 * Ordered storage with Ruby's key rules.
 *
 * `entries` holds key, value, key, value, in insertion order. An entry's slot is the position of its key.
 *
 * Invariants, which spec/model checks after each operation:
 * 1. A deleted entry is a HOLE with no value. `holes` counts them, and no live entry lies before `firstLive`.
 * 2. Unless a block is iterating, a small table has no holes, and a large one at most two for each live entry.
 * 3. `codes` exists once a key needs `eql`. It has such a key's code from when it was added, so a key that
 *    changes is lost until `rehash`, as in Ruby. For a plain key and for a hole it has NO_CODE.
 * 4. `index`, if there is one, finds every live key and has its code, and holds on to no deleted one.
 * 5. While a block is iterating, no key is added and no entry moves.
 * 6. No array or index is shared with another table.
 *
 * A user's `hashCode` or `eql` can do anything to the table. So a search checks its slot after it has called them,
 * and a caller may keep a slot across users' code only under invariant 5.
 */
import { RuntimeError } from "../errors.js";
import { eqlAsKeys } from "../values/comparing/equality.js";
import { hashCodeOfKey } from "../values/comparing/hash-code.js";
import { normalKey } from "../values/comparing/same-key.js";
import { isFlat } from "../values/kind.js";
import { ABSENT, STOP as IMPORTED_STOP, type HashView } from "../values/views/view.js";
import { Cursor, type Epoch, type Walkable } from "./cursor.js";
import { liveCodes, liveEntries, liveOrigins, scan, withEntry } from "./entry-arrays.js";
import { KeyIndex, NOT_FOUND, plainCode } from "./key-index.js";
import { HOLE as IMPORTED_HOLE, isNilOrNaN, isSamePlainKey, needsEql, NO_CODE, toCode } from "./keys.js";
import { shortLived } from "./short-lived.js";

// V8 compares with a module's own constant in one instruction, and with an imported one by a call.
const HOLE = IMPORTED_HOLE;
const STOP = IMPORTED_STOP;

/** V8's Map holds 2^24 keys. */
export const MAX_SIZE = 16_000_000;

/** Holes must not grow the array past what V8 can hold. */
const MAX_LENGTH = 2 ** 25;

/** A table of up to eight entries is small, and is searched by scanning. */
export const SMALL_LENGTH = 16;

/** Building an index costs far more than a scan, so a table that is hardly searched never builds one. */
const SCANS_BEFORE_INDEXING = 4;

/** All that a table keeps besides its entries. */
class State {
  codes: number[] | undefined = undefined;
  index: KeyIndex | undefined = undefined;
  scans = 0;
  /** A read is often followed by a write of the same key, which tries this slot first. It is only a guess. */
  lastFound = 0;
  holes = 0;
  firstLive = 0;
  /** How many blocks are iterating. */
  locks = 0;
  epoch: Epoch | undefined = undefined;
  isFrozen = false;
}

/** Shared by the tables that have needed nothing else yet, so that a small hash is no larger than a Map. */
const INITIAL_STATE: Readonly<State> = new State();

export class Table<K = unknown, V = unknown> implements HashView<K, V>, Walkable<K, V> {
  // These two are properties so that deep-equality assertions compare them, and nothing else.
  private entries: unknown[];
  declare private byIdentity?: true;
  #state = INITIAL_STATE;

  /** Takes over `entries`, whose keys must be plain and distinct. */
  constructor(entries: unknown[] = shortLived()) {
    this.entries = entries;
  }

  /** Takes over `entries`, whose keys must be plain and distinct, and their index. */
  static indexed(entries: unknown[], index: KeyIndex): Table {
    const table = new Table(entries);
    table.ownState().index = index;
    return table;
  }

  get size(): number {
    return (this.entries.length >> 1) - this.#state.holes;
  }

  get comparesByIdentity(): boolean {
    return this.byIdentity === true;
  }

  get isFrozen(): boolean {
    return this.#state.isFrozen;
  }

  freeze(): void {
    this.ownState().isFrozen = true;
  }

  /** An empty table of the same kind, and by default of the same identity mode. */
  blank<Key = K, Value = V>(byIdentity: boolean = this.comparesByIdentity): Table<Key, Value> {
    const table = this.create<Key, Value>();
    if (byIdentity) table.byIdentity = true;
    return table;
  }

  protected create<Key, Value>(): Table<Key, Value> {
    return new Table();
  }

  additionError(): RuntimeError {
    return new RuntimeError("can't add a new key into hash during iteration");
  }

  /** For the model test alone, which checks the invariants. */
  static partsOf(table: Table): Readonly<State> & { entries: readonly unknown[] } {
    return { ...table.#state, entries: table.entries };
  }

  // Reading

  /** The key's slot. A negative answer means that it is missing, and is `~code`, for `append` to reuse. */
  find(key: unknown): number {
    if (typeof key === "string" || typeof key === "symbol") return this.findPlain(key);
    if (typeof key === "number" && key === key) return this.findPlain(key);
    return needsEql(key, this.comparesByIdentity) ? this.findByEql(key) : this.findPlain(normalKey(key));
  }

  private findPlain(plainKey: unknown): number {
    const index = this.#state.index ?? this.indexIfWorthwhile();
    if (index === undefined) return scan(this.entries, plainKey);
    const code = plainCode(plainKey);
    const slot = index.find(plainKey, code);
    if (slot === NOT_FOUND) return ~code;
    this.ownState().lastFound = slot;
    return slot;
  }

  /** Finds a plain key of another table, whose index may have its code already. */
  private findKeyOf(other: Table, slot: number): number {
    const key = other.entries[slot];
    const mine = this.#state.index;
    const theirs = other.#state.index;
    return mine && theirs ? mine.find(normalKey(key), theirs.codeAt(slot)) : this.find(key);
  }

  has(key: unknown): boolean {
    return this.find(key) >= 0;
  }

  get(key: unknown): V | typeof ABSENT {
    const slot = this.find(key);
    return slot < 0 ? ABSENT : this.valueAt(slot);
  }

  keyForm(key: unknown): unknown {
    return key;
  }

  valueForm(value: V): V {
    return value;
  }

  keyAt(slot: number): K {
    return this.entries[slot] as K;
  }

  valueAt(slot: number): V {
    return this.entries[slot + 1] as V;
  }

  isLive(slot: number): boolean {
    return this.entries[slot] !== HOLE;
  }

  /** The first live slot that is not before this one, or `NOT_FOUND`. */
  liveSlotFrom(start: number): number {
    const { entries } = this;
    for (let slot = Math.max(start, this.#state.firstLive); slot < entries.length; slot += 2) {
      if (entries[slot] !== HOLE) return slot;
    }
    return NOT_FOUND;
  }

  /** Whether this is a copy without the private state, as Jest makes for a diff. Jest would copy a getter's answer. */
  isPropertyCopy(): boolean {
    return !(#state in this);
  }

  snapshot(): unknown[] {
    const { entries } = this;
    if (this.isPropertyCopy()) return entries.filter((_part, at) => entries[at - (at % 2)] !== HOLE);
    return this.#state.holes === 0 ? entries.slice() : liveEntries(entries, this.size);
  }

  flatEntries(): readonly unknown[] | undefined {
    return this.#state.holes === 0 && isFlat(this.entries) ? this.entries : undefined;
  }

  countShared(other: object): number {
    if (!(other instanceof Table) || this.#state.holes > 0) return 0;
    const { entries } = this;
    let slot = 0;
    for (; slot < entries.length; slot += 2) {
      const key = entries[slot];
      if (typeof key === "object" || isNilOrNaN(key)) break;
      // Equal hashes mostly have their keys in one order, which spares the search.
      const theirs = isSamePlainKey(other.entries[slot], normalKey(key)) ? slot : other.findKeyOf(this, slot);
      if (theirs < 0 || other.entries[theirs + 1] !== entries[slot + 1]) break;
    }
    return slot >> 1;
  }

  // Writing

  set(key: K, value: V): void {
    const { lastFound } = this.#state;
    const slot =
      typeof key === "string" && isSamePlainKey(this.entries[lastFound], key) ? lastFound : this.find(key);
    if (slot < 0) this.append(key, ~slot, value);
    else this.setAt(slot, value);
  }

  /** Adds a key unless it is there, and tells whether it was new. */
  add(key: K, value: V): boolean {
    const slot = this.find(key);
    if (slot < 0) this.append(key, ~slot, value);
    return slot < 0;
  }

  /** The slot of a key, which is first added with `initial` if it is new. */
  ensure(key: K, initial: V): number {
    const slot = this.find(key);
    return slot < 0 ? this.append(key, ~slot, initial) : slot;
  }

  setAt(slot: number, value: V): void {
    this.entries[slot + 1] = value;
  }

  delete(key: unknown): V | typeof ABSENT {
    const slot = this.find(key);
    return slot < 0 ? ABSENT : this.deleteAt(slot);
  }

  /** The slot must be live. */
  deleteAt(slot: number): V {
    const { entries } = this;
    const state = this.ownState();
    const value = this.valueAt(slot);
    state.index?.forget(slot);
    if (state.codes !== undefined) state.codes[slot >> 1] = NO_CODE;
    entries[slot] = HOLE;
    entries[slot + 1] = undefined;
    state.holes++;
    while (state.firstLive < entries.length && entries[state.firstLive] === HOLE) state.firstLive += 2;
    this.tidy();
    return value;
  }

  clear(): void {
    if (this.#state.locks > 0) {
      this.eachSlot((slot) => this.deleteAt(slot));
      return;
    }
    const { epoch } = this.#state;
    if (epoch !== undefined) epoch.origins = new Int32Array(0);
    this.install([], undefined);
  }

  /** Takes the entries and the identity mode of a table that is then thrown away. No block may be iterating. */
  takeOver(other: Table<K, V>): void {
    other.closeHoles();
    this.endEpoch();
    this.install(other.entries, other.#state.codes);
    if (other.byIdentity) this.byIdentity = true;
    else if (this.byIdentity) delete this.byIdentity;
  }

  /** Closes every hole, unless a block is iterating. The table is then deep-equal to one built directly. */
  closeHoles(): void {
    const { entries, size } = this;
    const { holes, locks, codes, epoch, index } = this.#state;
    if (holes === 0 || locks > 0) return;
    const origins = epoch && liveOrigins(entries, size, epoch.origins);
    this.install(liveEntries(entries, size), liveCodes(entries, codes));
    if (epoch !== undefined) epoch.origins = origins;
    if (index === undefined || this.entries.length <= SMALL_LENGTH) return;
    index.follow(this.entries);
    this.ownState().index = index;
  }

  // Iterating

  each(visit: (key: K, value: V) => unknown): void {
    const { entries } = this;
    const state = this.ownState();
    state.locks++;
    try {
      for (let slot = state.firstLive; slot < entries.length; slot += 2) {
        const key = entries[slot];
        if (key !== HOLE && visit(key as K, entries[slot + 1] as V) === STOP) return;
      }
    } finally {
      // Before any call, since after a stack overflow a call can overflow too.
      state.locks--;
      this.tidy();
    }
  }

  eachSlot(visit: (slot: number) => unknown): void {
    this.whileLocked(() => {
      for (let slot = this.liveSlotFrom(0); slot !== NOT_FOUND; slot = this.liveSlotFrom(slot + 2))
        visit(slot);
    });
  }

  /** Keeps every slot in its place while `action` runs. */
  whileLocked<R>(action: () => R): R {
    const state = this.ownState();
    state.locks++;
    try {
      return action();
    } finally {
      state.locks--;
      this.tidy();
    }
  }

  /** Throws if a block is iterating, for a change that would move the entries under it. */
  checkIdle(message: string): void {
    if (this.#state.locks > 0) throw new RuntimeError(message);
  }

  cursor(): IterableIterator<[K, V]> {
    return new Cursor(this);
  }

  currentEpoch(): Epoch {
    return (this.ownState().epoch ??= { isOver: false, origins: undefined });
  }

  // Copying

  /** An unfrozen copy without holes or index. Keys keep their codes, so one that is lost stays lost. */
  copy(): Table<K, V> {
    const copy = this.blank();
    const { holes, codes } = this.#state;
    if (holes === 0) copy.install(this.entries.slice(), codes?.slice());
    else copy.install(liveEntries(this.entries, this.size), liveCodes(this.entries, codes));
    return copy;
  }

  /** A copy with the entries that pass. As in Ruby, `keep` may change this table meanwhile. */
  filter(keep: (key: K, value: V) => boolean): Table<K, V> {
    const copy = this.copy();
    const { entries } = copy;
    const { codes } = copy.#state;
    let end = 0;
    for (let slot = 0; slot < entries.length; slot += 2) {
      if (!keep(entries[slot] as K, entries[slot + 1] as V)) continue;
      if (codes !== undefined) codes[end >> 1] = codes[slot >> 1];
      entries[end++] = entries[slot];
      entries[end++] = entries[slot + 1];
    }
    entries.length = end;
    if (codes !== undefined) codes.length = end >> 1;
    return copy;
  }

  mapValues<Value>(transform: (value: V) => Value): Table<K, Value> {
    const copy: Table<K, unknown> = this.copy();
    const { entries } = copy;
    for (let at = 1; at < entries.length; at += 2) entries[at] = transform(entries[at] as V);
    return copy as Table<K, Value>;
  }

  /**
   * For each entry of `other`, its key's slot here, or a negative number. It is `undefined` unless both tables could
   * be made anew from their entries alone: they have only plain keys, no holes, and no identity mode.
   */
  slotsOf(other: Table): number[] | undefined {
    if (!this.isPlain || !other.isPlain) return undefined;
    const slots = new Array<number>(other.entries.length >> 1);
    for (let entry = 0; entry < slots.length; entry++) slots[entry] = this.findKeyOf(other, 2 * entry);
    return slots;
  }

  private get isPlain(): boolean {
    return this.#state.holes === 0 && this.#state.codes === undefined && !this.comparesByIdentity;
  }

  /** The entries, at the start of a new array that has room for `size` of them. */
  entriesIn(size: number): unknown[] {
    return size === this.size ? this.snapshot() : liveEntries(this.entries, this.size, size);
  }

  // Searching by eql

  private findByEql(key: unknown): number {
    const { byIdentity } = this;
    const code = toCode(hashCodeOfKey(key));
    let slot = this.firstWithCode(code);
    if (slot !== NOT_FOUND) {
      const stored = this.entries[slot];
      const isMatch = eqlAsKeys(key, stored);
      if (!isMatch || this.entries[slot] !== stored) slot = this.searchAgain(key, code, stored, isMatch);
    }
    if (this.byIdentity !== byIdentity) return this.find(key);
    return slot === NOT_FOUND ? ~code : slot;
  }

  /**
   * For when two keys have one code, or `eql` has moved the entries. Each round starts from the table as it is now.
   * No stored key is asked about twice, so the search ends even if every `eql` writes.
   */
  private searchAgain(key: unknown, code: number, asked: unknown, isMatch: boolean): number {
    const verdicts = new Map([[asked, isMatch]]);
    for (;;) {
      const slots = this.allWithCode(code);
      const match = slots.find((slot) => verdicts.get(this.entries[slot]));
      if (match !== undefined) return match;
      const unasked = slots.map((slot) => this.entries[slot]).filter((stored) => !verdicts.has(stored));
      if (unasked.length === 0) return NOT_FOUND;
      for (const stored of unasked) {
        verdicts.set(stored, eqlAsKeys(key, stored));
        if (verdicts.get(stored)) break;
      }
    }
  }

  private firstWithCode(code: number): number {
    const index = this.#state.index ?? this.indexIfWorthwhile();
    const { codes } = this.#state;
    if (codes === undefined) return NOT_FOUND;
    if (index !== undefined) return index.firstWithCode(code, codes);
    const entry = codes.indexOf(code);
    return entry < 0 ? NOT_FOUND : 2 * entry;
  }

  private allWithCode(code: number): number[] {
    const { index, codes = [] } = this.#state;
    return (
      index?.allWithCode(code, codes) ?? codes.flatMap((stored, entry) => (stored === code ? 2 * entry : []))
    );
  }

  // Upkeep

  private indexIfWorthwhile(): KeyIndex | undefined {
    if (this.entries.length <= SMALL_LENGTH) return undefined;
    const state = this.ownState();
    if (++state.scans > SCANS_BEFORE_INDEXING) state.index = KeyIndex.of(this.entries, state.codes);
    return state.index;
  }

  /** Adds a key that `find` has just missed, with the code that it gave. */
  private append(key: K, code: number, value: V): number {
    if (this.#state.locks > 0) throw this.additionError();
    if (this.size >= MAX_SIZE) throw new RangeError(`a hash or set holds at most ${MAX_SIZE} entries`);
    this.endEpoch();
    if (this.entries.length >= MAX_LENGTH) this.closeHoles();
    const slot = this.entries.length;
    const keepsCode = code !== NO_CODE && (typeof key === "object" || isNilOrNaN(key));
    if (keepsCode) this.ownState().codes ??= new Array<number>(slot >> 1).fill(NO_CODE);
    const { codes, index } = this.#state;
    if (index?.isFull) index.resize();
    index?.add(key, code, slot);
    if (slot < 8) this.entries = withEntry(this.entries, key, value);
    else this.entries.push(key, value);
    codes?.push(keepsCode ? code : NO_CODE);
    return slot;
  }

  /** Closes the holes once they are most of the table, which is amortized constant time for a deletion. */
  private tidy(): void {
    const { holes } = this.#state;
    if (holes > 0 && (holes > 2 * this.size || this.size <= SMALL_LENGTH / 2)) this.closeHoles();
  }

  /** Starts over with entries that have no holes. */
  private install(entries: unknown[], codes: number[] | undefined): void {
    if (codes !== undefined || this.#state !== INITIAL_STATE) {
      const state = this.ownState();
      state.codes = codes;
      state.index = undefined;
      state.holes = state.firstLive = 0;
    }
    this.entries = entries;
  }

  private endEpoch(): void {
    const { epoch } = this.#state;
    if (epoch === undefined) return;
    epoch.isOver = true;
    this.ownState().epoch = undefined;
  }

  private ownState(): State {
    if (this.#state === INITIAL_STATE) this.#state = new State();
    return this.#state;
  }
}
