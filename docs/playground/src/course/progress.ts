// Keeps edits and finished tasks in localStorage. Every later page must read this form: see docs/playground.md.
// Each fact is an item of its own, so that two tabs cannot undo each other's work and nothing needs parsing.

const PREFIX = "ruby-hash-playground/1/";

export type Slot = `${"example" | "task"}.${"ruby" | "typescript" | "prediction"}`;

/** What the browser refused to store. It lasts until the page is closed. `null` stands for a removal. */
const unsaved = new Map<string, string | null>();
const listeners: (() => void)[] = [];

function read(key: string): string | null {
  const held = unsaved.get(key);
  if (held !== undefined) return held;
  try {
    return localStorage.getItem(PREFIX + key);
  } catch {
    return null;
  }
}

function write(key: string, value: string | null): void {
  try {
    if (value === null) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, value);
    unsaved.delete(key);
  } catch {
    unsaved.set(key, value);
  }
  for (const listener of listeners) listener();
}

export interface Draft {
  original: string;
  read(): string;
  write(text: string): void;
}

/** Text that equals the original is not stored, so a lesson that is corrected later shows its new code. */
export function draftOf(id: string, slot: Slot, original: string): Draft {
  const key = `${slot}/${id}`;
  return {
    original,
    read: () => read(key) ?? original,
    write: (text) => write(key, text === original ? null : text),
  };
}

export function isDone(id: string): boolean {
  return read(`done/${id}`) !== null;
}

export function markDone(id: string): void {
  write(`done/${id}`, "true");
}

export function hasUnsavedWork(): boolean {
  return [...unsaved.values()].some((value) => value !== null);
}

/** It hears of changes in other tabs too. */
export function onProgressChange(listener: () => void): void {
  listeners.push(listener);
  addEventListener("storage", listener);
}
