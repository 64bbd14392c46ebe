import { isObject, type Kind } from "../values/kind.js";
import { snapshotEntries } from "../values/views/entries.js";
import { storageOf } from "../values/views/view.js";
import { Draft } from "./draft.js";
import { CycleKeepingRebuilder } from "./rebuilder.js";

class Duplicator extends CycleKeepingRebuilder {
  protected rebuildHash(source: object, kind: Kind): object {
    return kind === "hash" ? this.refill(source) : this.copyAndReplace(source, kind);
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

  /** For a plain object or Map, this is faster than filling a new one. It keeps a Map's key objects, too. */
  private copyAndReplace(source: object, kind: Kind): object {
    const draft = this.begin(Draft.copyOf(source, kind));
    const entries = snapshotEntries(draft.unfinished, kind);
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
