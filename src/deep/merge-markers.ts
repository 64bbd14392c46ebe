import type { Kind } from "../values/kind.js";
import { isNil } from "../values/scalars/nil.js";
import { snapshotEntries } from "../values/views/entries.js";
import { Draft } from "./draft.js";
import { isMarker } from "./merge-arrays.js";
import type { MergePolicy } from "./merge-options.js";
import { CycleKeepingRebuilder } from "./rebuilder.js";

/** Whether one of the other's hash values tells the merge what to do, and so is no data. */
export function isInstruction(value: unknown, { nil, knockout }: MergePolicy): boolean {
  return isNil(value) ? nil !== "overwrite" : value === knockout;
}

/** Clears a new branch of instructions. A branch that has none stays the same object. */
export class MarkerStripper extends CycleKeepingRebuilder {
  constructor(private readonly policy: MergePolicy) {
    super();
  }

  strip(value: unknown, depth: number): unknown {
    this.startDepth = depth;
    return this.rebuild(value);
  }

  /** The hashes in an array are data. */
  protected override enters(container: object): boolean {
    return !Array.isArray(container);
  }

  protected override rebuildLeaf(value: unknown): unknown {
    const isData = (item: unknown): boolean => !isMarker(item, this.policy.knockout);
    return Array.isArray(value) && !value.every(isData) ? value.filter(isData) : value;
  }

  protected rebuildHash(source: object, kind: Kind): object {
    const draft = this.begin(Draft.emptyCopyOf(source, kind));
    const entries = snapshotEntries(source, kind);
    let isChanged = false;
    for (let i = 0; i < entries.length; i += 2) {
      if (isInstruction(entries[i + 1], this.policy)) {
        isChanged = true;
        continue;
      }
      const value = this.rebuild(entries[i + 1]);
      isChanged ||= !Object.is(value, entries[i + 1]);
      draft.restore(entries[i], value);
    }
    return isChanged ? draft.finish() : source;
  }
}
