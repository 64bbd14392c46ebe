export const ADDED = "can't add a new key into hash during iteration";

/** What a hash should hold, as a plain list. An entry is a key from keys.ts with its value. */
export class Model {
  entries = [];
  byIdentity = false;
  /** How many blocks are iterating. */
  locks = 0;
  /** Counts the changes that end an external iterator. */
  additions = 0;

  find(key) {
    const field = this.byIdentity ? "identity" : "name";
    return this.entries.find((entry) => entry[field] === key[field]);
  }

  set(key, value) {
    const entry = this.find(key);
    if (entry) {
      entry.value = value;
      return;
    }
    if (this.locks > 0) throw new Error(ADDED);
    this.entries.push({ ...key, value, isLive: true });
    this.additions++;
  }

  delete(entry) {
    if (!entry?.isLive) return undefined;
    entry.isLive = false;
    this.entries.splice(this.entries.indexOf(entry), 1);
    return entry.value;
  }

  copy(entries = this.entries) {
    const copy = new Model();
    copy.entries = entries.map((entry) => ({ ...entry, isLive: true }));
    copy.byIdentity = this.byIdentity;
    return copy;
  }

  /** Gives the entry that an iteration begun now should visit next. */
  walker() {
    const waiting = [...this.entries];
    return () => {
      while (waiting.length > 0 && !waiting[0].isLive) waiting.shift();
      return waiting.shift();
    };
  }
}
