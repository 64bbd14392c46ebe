import { isObject, type Kind, type PlainObject } from "../values/kind.js";
import { ownKeys, snapshotEntries } from "../values/views/entries.js";
import { storageOf } from "../values/views/view.js";
import { Draft } from "./draft.js";
import { CycleKeepingRebuilder } from "./rebuilder.js";

class Duplicator extends CycleKeepingRebuilder {
  protected rebuildHash(source: object, kind: Kind): object {
    if (kind === "object") return this.copyObject(source);
    return kind === "hash" ? this.refill(source) : this.copyMap(source);
  }

  private refill(hash: object): object {
    const draft = this.begin(Draft.emptyCopyOf(hash, "hash"));
    // Where keys count by identity, a copy of a key would be another key.
    const copiesKeys = !storageOf(hash).comparesByIdentity;
    const entries = snapshotEntries(hash, "hash");
    for (let i = 0; i < entries.length; i += 2) {
      draft.restore(copiesKeys ? this.rebuild(entries[i]) : entries[i], this.rebuild(entries[i + 1]));
    }
    return draft.finish();
  }

  /** Replacing values in a copy is faster than filling a new object. */
  private copyObject(source: object): object {
    const copy = this.begin(Draft.copyOf(source, "object")).unfinished as PlainObject;
    const keys = ownKeys(copy);
    for (let i = 0; i < keys.length; i++) {
      const value = copy[keys[i]];
      if (isObject(value)) copy[keys[i]] = this.rebuild(value);
    }
    return copy;
  }

  /** It keeps the key objects. */
  private copyMap(source: object): object {
    const draft = this.begin(Draft.copyOf(source, "map"));
    const entries = snapshotEntries(draft.unfinished, "map");
    for (let i = 0; i < entries.length; i += 2) {
      if (isObject(entries[i + 1])) draft.set(entries[i], this.rebuild(entries[i + 1]));
    }
    return draft.finish();
  }
}

/**
 * Rails' `deep_dup`, for any value: a copy that shares no hash or array with it. Cycles are kept.
 * @example
 * const rows = [{ tags: ["a"] }];
 * deepDup(rows)[0]?.tags.push("b");
 * rows; // => [{"tags" => ["a"]}]
 */
export function deepDup<T>(value: T): T {
  return new Duplicator().rebuild(value) as T;
}
