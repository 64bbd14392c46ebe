// Loops over a table's array of key, value, key, value. None of them runs any code of a user's.
import { NOT_FOUND } from "./key-index.js";
import { HOLE, isSamePlainKey, isString, isSymbol } from "./keys.js";
import { shortLived } from "./short-lived.js";

/** Strings and symbols have loops of their own, in which the engine compiles the comparison for that one type. */
export function scan(entries: readonly unknown[], plainKey: unknown): number {
  if (typeof plainKey === "string") {
    for (let slot = 0; slot < entries.length; slot += 2) if (isString(entries[slot], plainKey)) return slot;
  } else if (typeof plainKey === "symbol") {
    for (let slot = 0; slot < entries.length; slot += 2) if (isSymbol(entries[slot], plainKey)) return slot;
  } else {
    for (let slot = 0; slot < entries.length; slot += 2)
      if (isSamePlainKey(entries[slot], plainKey)) return slot;
  }
  return NOT_FOUND;
}

/** Up to four entries get an array of their exact size; `push` would reserve room for twice that. */
export function withEntry(old: readonly unknown[], key: unknown, value: unknown): unknown[] {
  if (old.length === 0) return shortLived(key, value);
  if (old.length === 2) return shortLived(old[0], old[1], key, value);
  if (old.length === 4) return shortLived(old[0], old[1], old[2], old[3], key, value);
  return shortLived(old[0], old[1], old[2], old[3], old[4], old[5], key, value);
}

/** The `size` live entries, in a new array with `room` for as many or more. */
export function liveEntries(entries: readonly unknown[], size: number, room: number = size): unknown[] {
  const live = new Array<unknown>(2 * room);
  for (let slot = 0, end = 0; end < 2 * size; slot += 2) {
    if (entries[slot] === HOLE) continue;
    live[end++] = entries[slot];
    live[end++] = entries[slot + 1];
  }
  return live;
}

export function liveCodes(
  entries: readonly unknown[],
  codes: readonly number[] | undefined,
): number[] | undefined {
  return codes?.filter((_code, entry) => entries[2 * entry] !== HOLE);
}

/** What an epoch's `origins` become when the holes are closed. */
export function liveOrigins(
  entries: readonly unknown[],
  size: number,
  origins: Int32Array | undefined,
): Int32Array {
  const live = new Int32Array(size);
  for (let entry = 0, slot = 0; entry < size; slot += 2) {
    if (entries[slot] !== HOLE) live[entry++] = origins === undefined ? slot : origins[slot >> 1];
  }
  return live;
}
