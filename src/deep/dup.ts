import { snapshotEntries } from "../values/entries.js";
import { isObject, type Kind } from "../values/kind.js";
import { storageOf } from "../values/view.js";
import { Draft } from "./draft.js";
import { CycleKeepingRebuilder } from "./rebuilder.js";

class Duplicator extends CycleKeepingRebuilder {
  protected rebuildHash(source: object, kind: Kind): object {
    const entries = snapshotEntries(source, kind);
    // Where keys count by identity, as in a Map, a copy of a key would be another key.
    const copiesKeys = kind === "hash" && !storageOf(source).comparesByIdentity && hasObjectKey(entries);
    // Copying a hash whole and then replacing a few values is faster than filling a new one.
    const draft = this.begin(copiesKeys ? Draft.emptyCopyOf(source, kind) : Draft.copyOf(source, kind));
    for (let i = 0; i < entries.length; i += 2) {
      if (copiesKeys) draft.restore(this.rebuild(entries[i]), this.rebuild(entries[i + 1]));
      else if (isObject(entries[i + 1])) draft.restore(entries[i], this.rebuild(entries[i + 1]));
    }
    return draft.finish();
  }
}

function hasObjectKey(entries: readonly unknown[]): boolean {
  for (let i = 0; i < entries.length; i += 2) if (isObject(entries[i])) return true;
  return false;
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
