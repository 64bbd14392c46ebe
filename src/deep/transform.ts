import { make } from "../factories.js";
import { RESULT, type ResultMaker, type TableOwner } from "../table/owner.js";
import { Table } from "../table/table.js";
import type { Kind } from "../values/kind.js";
import { snapshotEntries } from "../values/views/entries.js";
import { TABLE } from "../values/views/view.js";
import { Draft } from "./draft.js";
import { Rebuilder } from "./rebuilder.js";

type Transform = (keyOrValue: unknown) => unknown;
type Open = (source: object, kind: Kind) => Draft;

class KeyTransformer extends Rebuilder {
  constructor(
    private readonly transform: Transform,
    private readonly open: Open,
  ) {
    super();
  }

  protected rebuildHash(source: object, kind: Kind): object {
    const { transform } = this;
    const draft = this.begin(this.open(source, kind));
    const entries = snapshotEntries(source, kind);
    for (let i = 0; i < entries.length; i += 2)
      draft.set(transform(entries[i]), this.rebuild(entries[i + 1]));
    return draft.finish();
  }
}

class ValueTransformer extends Rebuilder {
  constructor(private readonly transform: Transform) {
    super();
  }

  protected override rebuildLeaf(value: unknown): unknown {
    const { transform } = this;
    return transform(value);
  }

  protected rebuildHash(source: object, kind: Kind): object {
    const draft = this.begin(Draft.emptySliceOf(source, kind));
    const entries = snapshotEntries(source, kind);
    for (let i = 0; i < entries.length; i += 2) draft.set(entries[i], this.rebuild(entries[i + 1]));
    return draft.finish();
  }
}

/** Each `RubyHash` in the result is a plain one, unless `keepsClass` accepts the one that it comes from. */
export function deepTransformKeys(
  hash: object,
  transform: Transform,
  keepsClass: (hash: object) => boolean,
): object {
  const open: Open = (source, kind) => {
    if (kind !== "hash") return Draft.emptyNative(source, kind);
    return Draft.into(
      keepsClass(source) ? (source as ResultMaker)[RESULT](new Table(), "derived") : make.hash(new Table()),
    );
  };
  return new KeyTransformer(transform, open).rebuild(hash) as object;
}

/** The entries that a hash is to take over. Each hash inside keeps its class, default and identity mode. */
export function deepRenameKeys(hash: TableOwner, transform: Transform): TableOwner {
  const open: Open = (source, kind) =>
    source === hash
      ? Draft.convertingAs(hash, make.hash(hash[TABLE].blank()))
      : Draft.emptyCopyOf(source, kind);
  return new KeyTransformer(transform, open).rebuild(hash) as TableOwner;
}

export function deepTransformValues(hash: object, transform: Transform): object {
  return new ValueTransformer(transform).rebuild(hash) as object;
}
