import { make } from "../factories.js";
import { Table } from "../table/table.js";
import type { Kind } from "../values/kind.js";
import { snapshotEntries } from "../values/views/entries.js";
import { Draft } from "./draft.js";
import { CycleKeepingRebuilder } from "./rebuilder.js";

/** Turns each hash inside a value into the `RubyHash` that `open` starts. */
export abstract class HashConverter extends CycleKeepingRebuilder {
  private root: Draft | undefined = undefined;

  /** Converts a hash into `root`, which is new. */
  fill(root: object, source: object): void {
    this.root = Draft.into(root);
    this.rebuild(source);
  }

  protected abstract open(source: object, kind: Kind): Draft;

  protected store(draft: Draft, key: unknown, value: unknown): void {
    draft.set(key, value);
  }

  protected rebuildHash(source: object, kind: Kind): object {
    const draft = this.begin(this.root ?? this.open(source, kind));
    // The source itself is read as by any constructor, where the last of two equal keys wins.
    if (this.root === undefined) draft.prepareFor(source, kind);
    this.root = undefined;
    const entries = snapshotEntries(source, kind);
    for (let i = 0; i < entries.length; i += 2) this.store(draft, entries[i], this.rebuild(entries[i + 1]));
    return draft.finish();
  }
}

/** A `RubyHash` is copied with its class and settings, and any other hash becomes a plain one. */
export class ToRubyHashes extends HashConverter {
  protected open(source: object, kind: Kind): Draft {
    return kind === "hash" ? Draft.emptyCopyOf(source, kind) : Draft.into(make.hash(new Table()));
  }
}
