import { snapshotEntries } from "../values/entries.js";
import type { Kind } from "../values/kind.js";
import { storageOf } from "../values/view.js";
import { Draft } from "./draft.js";
import { CycleKeepingRebuilder } from "./rebuilder.js";

class Duplicator extends CycleKeepingRebuilder {
  protected rebuildHash(source: object, kind: Kind): object {
    const draft = this.begin(Draft.emptyCopyOf(source, kind));
    // Where keys count by identity, as in a Map, a copy of a key would be another key.
    const copiesKeys = kind === "hash" && !storageOf(source).comparesByIdentity;
    const entries = snapshotEntries(source, kind);
    for (let i = 0; i < entries.length; i += 2) {
      draft.restore(copiesKeys ? this.rebuild(entries[i]) : entries[i], this.rebuild(entries[i + 1]));
    }
    return draft.finish();
  }
}

/**
 * Rails' `deep_dup`, for any value: a copy that shares no hash or array with it. Cycles are kept.
 * @example
 * const rows = [{ tags: ["a"] }];
 * deepDup(rows)[0].tags.push("b");
 * rows; // => [{"tags" => ["a"]}]
 */
export function deepDup<T>(value: T): T {
  return new Duplicator().rebuild(value) as T;
}
