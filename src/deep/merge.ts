import { isIndifferent } from "../table/owner.js";
import { takeBlock, type Block } from "../values/calling/block.js";
import { checkArity, requireHash } from "../values/calling/coerce.js";
import { isHashKind, isObject, kindOf, type Kind } from "../values/kind.js";
import { isNil } from "../values/scalars/nil.js";
import { Trail } from "../values/nesting/trail.js";
import type { HashLike } from "../values/types.js";
import { ABSENT } from "../values/views/view.js";
import { Draft } from "./draft.js";
import { deepDup } from "./dup.js";
import { mergeArrays, type ItemMerger } from "./merge-arrays.js";
import { isInstruction, MarkerStripper } from "./merge-markers.js";
import { resolveOptions, type DeepMergeOptions, type MergePolicy } from "./merge-options.js";
import { symbolOrStringFor } from "./record-id.js";
import type { DeepMerged, MergeBlock } from "./types.js";

type ClashArgs = [key: unknown, mine: unknown, theirs: unknown, path: unknown[]];

/** One run of a deep merge. It only reads its inputs, so a failure leaves nothing half done. */
class Merger implements ItemMerger {
  private readonly inside = new Trail();
  private readonly keysAbove: unknown[] = [];
  private readonly stripper: MarkerStripper | undefined;

  constructor(
    readonly policy: MergePolicy,
    private readonly onClash: Block<ClashArgs> | undefined,
  ) {
    if (policy.knockout !== undefined || policy.nil !== "overwrite")
      this.stripper = new MarkerStripper(policy);
  }

  /** `draft` starts with the entries of `mine`. */
  mergeHashes(draft: Draft, mine: object, theirs: object, theirsKind: Kind): object {
    this.inside.descend(mine, theirs);
    const entries = draft.incoming(theirs, theirsKind);
    for (let i = 0; i < entries.length; i += 2) {
      const key = this.keyInDraft(draft, entries[i]);
      const value = entries[i + 1];
      if (isInstruction(value, this.policy)) {
        if (this.policy.nil === "delete" || !isNil(value)) draft.delete(key);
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
      ? this.mergeHashes(Draft.copyOf(mine, mineKind), mine, theirs, theirsKind)
      : undefined;
  }

  private settleClash(key: unknown, mine: unknown, theirs: unknown): unknown {
    const { onClash } = this;
    if (onClash) return onClash(key, mine, theirs, this.keysAbove.slice());
    return this.policy.prefer === "self" ? mine : this.take(theirs);
  }

  /** A value of the other's, as it goes into the result. */
  private take(value: unknown): unknown {
    return this.stripper ? this.stripper.strip(value, this.inside.depth) : value;
  }

  private keyInDraft(draft: Draft, key: unknown): unknown {
    if (this.policy.keys === "strict" || draft.get(key) !== ABSENT) return draft.keyForm(key);
    const other = symbolOrStringFor(key);
    return draft.get(other) === ABSENT ? draft.keyForm(key) : other;
  }
}

/** `args` are the other hash, then the options and the block, each if given. `start` opens the result. */
export function mergeDeeply(
  receiver: unknown,
  args: unknown[],
  start: (mine: object) => Draft = Draft.copyOf,
): object {
  const block = takeBlock<ClashArgs>(args);
  checkArity(args.length, 1, args[2] === undefined ? 3 : 2);
  const mine = requireHash(receiver);
  const theirs = requireHash(args[0]);
  const policy = resolveOptions(args[1]);
  if (isIndifferent(mine)) policy.keys = "indifferent";
  const merged = new Merger(policy, block).mergeHashes(start(mine), mine, theirs, kindOf(theirs));
  return policy.copy ? deepDup(merged) : merged;
}

/**
 * Rails' `deep_merge` for two plain objects, or hashes of any kind. Neither is changed, and the result is of the same
 * kind as `mine`.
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
