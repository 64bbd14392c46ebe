import { CodeIndex } from "./code-index.js";
import { DIRECT, directForm, HOLE, NOT_FOUND } from "./keys.js";

function isInt32(key: unknown): key is number {
  return typeof key === "number" && (key | 0) === key;
}

/**
 * Maps keys to their slots. A deleted key stays here, pointing at its hole, until the table is compacted:
 * deleting and adding one key again and again makes V8's Map slow, and overwriting it does not.
 */
export class KeyIndex {
  /** Counts the times a key was given another slot, which spoils the index for tables that borrow it. */
  moves = 0;

  private readonly slots = new Map<unknown, number>();
  private integers: CodeIndex | undefined;
  private structural: CodeIndex | undefined;

  constructor(entries: readonly unknown[], codes: readonly number[] | undefined) {
    for (let slot = 0; slot < entries.length; slot += 2) {
      if (entries[slot] !== HOLE) this.add(entries, entries[slot], codes ? codes[slot >> 1] : DIRECT, slot);
    }
  }

  /** The key's slot, if that is before `end`. */
  find(entries: readonly unknown[], key: unknown, code: number, end: number): number {
    if (code !== DIRECT) return this.structural?.find(entries, key, code, end) ?? NOT_FOUND;
    const direct = directForm(key);
    if (isInt32(direct)) return this.integers?.find(entries, direct, direct | 0, end) ?? NOT_FOUND;
    const slot = this.slots.get(direct);
    return slot !== undefined && slot < end && entries[slot] !== HOLE ? slot : NOT_FOUND;
  }

  add(entries: readonly unknown[], key: unknown, code: number, slot: number): void {
    const direct = directForm(key);
    let moved: boolean;
    if (code !== DIRECT) moved = (this.structural ??= new CodeIndex(false)).add(entries, code, slot);
    else if (isInt32(direct)) moved = (this.integers ??= new CodeIndex(true)).add(entries, direct | 0, slot);
    else moved = this.slots.size === this.slots.set(direct, slot).size;
    if (moved) this.moves++;
  }
}
