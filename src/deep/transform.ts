import { make } from "../factories.js";
import { Table } from "../table/table.js";
import type { Kind } from "../values/kind.js";
import { snapshotEntries } from "../values/views/entries.js";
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

function openPlain(source: object, kind: Kind): Draft {
  return kind === "hash" ? Draft.into(make.hash(new Table())) : Draft.emptyNative(source, kind);
}

/** Each `RubyHash` in the result is a plain one. */
export function deepTransformKeys(hash: object, transform: Transform): object {
  return new KeyTransformer(transform, openPlain).rebuild(hash) as object;
}

/** Fills `target`. Each hash inside keeps its class, default and identity mode, as after a change in place. */
export function deepRenameKeys(hash: object, target: object, transform: Transform): void {
  const open: Open = (source, kind) =>
    source === hash ? Draft.into(target) : Draft.emptyCopyOf(source, kind);
  new KeyTransformer(transform, open).rebuild(hash);
}

export function deepTransformValues(hash: object, transform: Transform): object {
  return new ValueTransformer(transform).rebuild(hash) as object;
}
