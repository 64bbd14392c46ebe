import { takeBlock, type Block } from "../values/block.js";
import { checkArity, requireHash } from "../values/coerce.js";
import { ABSENT, snapshotEntries, viewOf } from "../values/entries.js";
import { isHashKind, isObject, kindOf, type Kind } from "../values/kind.js";
import { isNil } from "../values/nil.js";
import { sym } from "../values/symbol.js";
import { Trail } from "../values/trail.js";
import type { HashLike } from "../values/types.js";
import { Draft } from "./draft.js";
import { isMarker, mergeArrays, type ItemMerger } from "./merge-arrays.js";
import { resolveOptions, type DeepMergeOptions, type MergePolicy } from "./merge-options.js";
import { Rebuilder } from "./rebuilder.js";
import { twinOf } from "./record-id.js";
import { deepDup, openTwin } from "./transform.js";
import type { DeepMerged, MergeBlock } from "./types.js";

type ClashArgs = [key: unknown, mine: unknown, theirs: unknown, path: unknown[]];

/** One run of a deep merge. It only reads its inputs, so a failure leaves nothing half done. */
class Merger implements ItemMerger {
  private readonly inside = new Trail();
  private readonly keysAbove: unknown[] = [];
  private readonly stripper: Rebuilder | undefined;

  constructor(
    readonly policy: MergePolicy,
    private readonly onClash: Block<ClashArgs> | undefined,
  ) {
    if (policy.knockout !== undefined || policy.nil !== "overwrite") this.stripper = markerStripper(policy);
  }

  mergeHashes(mine: object, mineKind: Kind, theirs: object, theirsKind: Kind): object {
    const { nil, knockout } = this.policy;
    this.inside.descend(mine, theirs);
    const draft = Draft.copyOf(mine, mineKind);
    const flat = snapshotEntries(theirs, theirsKind);
    for (let i = 0; i < flat.length; i += 2) {
      const key = this.ownSpelling(draft, flat[i]);
      const value = flat[i + 1];
      if (isNil(value) ? nil !== "overwrite" : value === knockout) {
        if (nil === "delete" || !isNil(value)) draft.delete(key);
        continue;
      }
      const current = draft.get(key);
      draft.set(key, current === ABSENT ? this.take(value) : this.combine(key, current, value));
    }
    this.inside.leave();
    return draft.finish();
  }

  combine(key: unknown, mine: unknown, theirs: unknown): unknown {
    this.keysAbove.push(key);
    const combined = this.combineContainers(mine, theirs) ?? this.settleClash(key, mine, theirs);
    this.keysAbove.pop();
    return combined;
  }

  private combineContainers(mine: unknown, theirs: unknown): object | undefined {
    if (!isObject(mine) || !isObject(theirs)) return undefined;
    if (Array.isArray(mine) && Array.isArray(theirs)) {
      this.inside.descend(mine, theirs);
      const items = mergeArrays(this, mine, theirs);
      this.inside.leave();
      return items;
    }
    const mineKind = kindOf(mine);
    const theirsKind = kindOf(theirs);
    return isHashKind(mineKind) && isHashKind(theirsKind)
      ? this.mergeHashes(mine, mineKind, theirs, theirsKind)
      : undefined;
  }

  private settleClash(key: unknown, mine: unknown, theirs: unknown): unknown {
    const { onClash } = this;
    if (onClash) return onClash(key, mine, theirs, this.keysAbove.slice());
    return this.policy.prefer === "self" ? mine : this.take(theirs);
  }

  /** A value of the other's, as it goes into the result. */
  private take(value: unknown): unknown {
    return this.stripper ? this.stripper.rebuild(value, this.inside.depth) : value;
  }

  private ownSpelling(draft: Draft, key: unknown): unknown {
    if (this.policy.keys === "strict" || draft.get(key) !== ABSENT) return draft.keyForm(key);
    const twin = twinOf(key);
    return draft.get(twin) === ABSENT ? draft.keyForm(key) : twin;
  }
}

/** Clears a new branch of the nils and knockouts that are instructions, not data. Array items are data. */
function markerStripper({ nil, knockout }: MergePolicy): Rebuilder {
  const isData = (item: unknown): boolean => !isMarker(item, knockout);
  return new Rebuilder({
    blankFor: openTwin,
    keepsCycles: true,
    drops: (value) => (isNil(value) ? nil !== "overwrite" : value === knockout),
    skip: (source) =>
      !Array.isArray(source) ? undefined : source.every(isData) ? source : source.filter(isData),
    shares: () => true,
  });
}

/** `args` are the other hash, then the options and the block, each if given. */
export function mergeDeeply(receiver: unknown, args: unknown[]): object {
  const block = takeBlock<ClashArgs>(args);
  checkArity(args.length, 1, args[2] === undefined ? 3 : 2);
  const mine = requireHash(receiver);
  const theirs = requireHash(args[0]);
  const policy = resolveOptions(args[1]);
  const kind = kindOf(mine);
  if (kind === "hash" && viewOf(mine).keyForm(sym("")) === "") policy.keys = "indifferent";
  const merged = new Merger(policy, block).mergeHashes(mine, kind, theirs, kindOf(theirs));
  return policy.copy ? deepDup(merged) : merged;
}

/**
 * Merges two plain objects, or hashes of any kind, at every depth. Neither is changed.
 * @example
 * const config = deepMerge({ db: { host: "x" } }, { db: { port: 1 } });
 * [config.db.host, config.db.port]; // => ["x", 1]
 */
export function deepMerge<A extends HashLike, B extends HashLike>(mine: A, theirs: B): DeepMerged<A, B>;
export function deepMerge<A extends HashLike, B extends HashLike, R>(
  mine: A,
  theirs: B,
  block: MergeBlock<A, B, R>,
): DeepMerged<A, B, object, R>;
export function deepMerge<
  A extends HashLike,
  B extends HashLike,
  const O extends DeepMergeOptions,
  R = never,
>(
  mine: A,
  theirs: B,
  options: (O & Record<Exclude<keyof O, keyof DeepMergeOptions>, never>) | undefined,
  block?: MergeBlock<A, B, R>,
): DeepMerged<A, B, O, R>;
export function deepMerge(mine: unknown, ...args: unknown[]): unknown {
  return mergeDeeply(mine, args);
}
