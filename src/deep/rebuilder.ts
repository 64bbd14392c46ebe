import { snapshotEntries, viewOf } from "../values/entries.js";
import { isHashKind, isObject, kindOf, type Kind } from "../values/kind.js";
import { checkDepth, cycleError } from "../values/trail.js";
import type { Draft } from "./draft.js";

/** What one deep operation does with the hashes, arrays, keys and other values that it meets. */
export interface Rules {
  /** The empty hash that takes the place of `source`. */
  blankFor(source: object, kind: Kind): Draft;
  /** Whether a cycle becomes the same cycle in the result. Otherwise it is an error. */
  keepsCycles?: boolean;
  /** Whether keys are rebuilt as values are, except where they count by identity. */
  rebuildsKeys?: boolean;
  key?(key: unknown, draft: Draft): unknown;
  onLeaf?(value: unknown, depth: number): unknown;
  /** Whether a hash loses the entry with this value. */
  drops?(value: unknown): boolean;
  /** What stands for a container that is not to be entered; `undefined` to enter it. */
  skip?(source: object): unknown;
  /** Whether a container in which nothing changed stands for itself. */
  shares?(source: object): boolean;
}

/**
 * A container that is reached by two paths is rebuilt twice, as in Rails. Such paths can double at each level,
 * so after this many repeats the earlier result is used again.
 */
const MAX_REPEATS = 100_000;
/** Remembering each container is slow, and small inputs do without. */
const REMEMBER_AFTER = 10_000;

/** Rebuilds the hashes and arrays in a value, at every depth. */
export class Rebuilder {
  /** The containers now open, outermost first, and what stands for each. */
  private readonly sources: object[] = [];
  private readonly results: object[] = [];
  private finished: Map<object, object> | undefined;
  private rebuilt = 0;
  private repeats = 0;

  constructor(private readonly rules: Rules) {}

  /** `depth` is the number of containers around the value, for a walk that starts below the top. */
  rebuild(value: unknown, depth = 0): unknown {
    const { rules } = this;
    const kind = kindOf(value);
    if (!isObject(value) || (kind !== "array" && !isHashKind(kind)))
      return rules.onLeaf ? rules.onLeaf(value, depth) : value;
    const known = rules.skip?.(value) ?? this.recall(value);
    if (known !== undefined) return known;

    checkDepth(depth + 1);
    this.sources.push(value);
    const result = Array.isArray(value)
      ? this.rebuildArray(value, depth + 1)
      : this.rebuildHash(value, kind, depth + 1);
    this.sources.pop();
    this.results.pop();
    if (++this.rebuilt > REMEMBER_AFTER) (this.finished ??= new Map()).set(value, result);
    return result;
  }

  private recall(source: object): object | undefined {
    const level = this.sources.indexOf(source);
    if (level < 0) {
      const earlier = this.finished?.get(source);
      return earlier !== undefined && ++this.repeats > MAX_REPEATS ? earlier : undefined;
    }
    if (!this.rules.keepsCycles) throw cycleError();
    // From here on each container has one result, so that the cycles keep their shape.
    this.rebuilt = this.repeats = Infinity;
    return this.results[level];
  }

  private rebuildArray(source: readonly unknown[], depth: number): object {
    const items = source.slice();
    let changed = false;
    this.results.push(items);
    for (let i = 0; i < items.length; i++) {
      const item = this.rebuild(items[i], depth);
      if (Object.is(item, items[i])) continue;
      items[i] = item;
      changed = true;
    }
    return !changed && this.rules.shares?.(source) ? source : items;
  }

  private rebuildHash(source: object, kind: Kind, depth: number): object {
    const { rules } = this;
    const draft = rules.blankFor(source, kind);
    const flat = snapshotEntries(source, kind);
    const rebuildsKeys = rules.rebuildsKeys && !(kind === "hash" && viewOf(source).identity);
    let changed = false;
    this.results.push(draft.built);
    for (let i = 0; i < flat.length; i += 2) {
      if (rules.drops?.(flat[i + 1])) {
        changed = true;
        continue;
      }
      const key = rules.key
        ? rules.key(flat[i], draft)
        : rebuildsKeys
          ? this.rebuild(flat[i], depth)
          : flat[i];
      const value = this.rebuild(flat[i + 1], depth);
      changed ||= !Object.is(value, flat[i + 1]);
      draft.set(key, value);
    }
    return !changed && rules.shares?.(source) ? source : draft.finish();
  }
}
