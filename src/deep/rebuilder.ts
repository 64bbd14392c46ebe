import { isHashKind, isObject, kindOf, type Kind } from "../values/kind.js";
import { checkDepth, cycleError } from "../values/nesting/trail.js";
import type { Draft } from "./draft.js";

/**
 * A container that is reached by two paths is rebuilt twice, as in Rails. Such paths can double at each level,
 * so after this many repeats the earlier result is used again.
 */
const MAX_REPEATS = 100_000;
/** Remembering each container is slow, and small inputs do without. */
const REMEMBER_AFTER = 10_000;

/**
 * Rebuilds the hashes and arrays in a value, at every depth. A subclass says what becomes of a hash, an array
 * and any other value. This class keeps track of depth and repeats, and refuses a cycle.
 */
export abstract class Rebuilder {
  /** The containers now open, outermost first, and what stands for each. */
  private readonly sources: object[] = [];
  private readonly results: object[] = [];
  private finished: Map<object, object> | undefined = undefined;
  private finishedCount = 0;
  private repeats = 0;
  /** Whether each container has just one result from here on. */
  protected sharesResults = false;
  /** The number of containers around the value, for a walk that starts below the top. */
  protected startDepth = 0;

  protected get depth(): number {
    return this.startDepth + this.sources.length;
  }

  rebuild(value: unknown): unknown {
    if (!isObject(value)) return this.rebuildLeaf(value);
    const kind = kindOf(value);
    if ((kind !== "array" && !isHashKind(kind)) || !this.enters(value, kind)) return this.rebuildLeaf(value);
    const known = this.recall(value);
    if (known !== undefined) return known;

    this.sources.push(value);
    checkDepth(this.depth);
    const result = Array.isArray(value) ? this.rebuildArray(value) : this.rebuildHash(value, kind);
    this.sources.pop();
    this.results.pop();
    if (++this.finishedCount > REMEMBER_AFTER || this.sharesResults) {
      (this.finished ??= new Map()).set(value, result);
    }
    return result;
  }

  /** Whether a container is taken apart. One that is not counts as a leaf. */
  protected enters(_container: object, _kind: Kind): boolean {
    return true;
  }

  protected rebuildLeaf(value: unknown): unknown {
    return value;
  }

  private rebuildArray(source: readonly unknown[]): readonly unknown[] {
    const items = source.slice();
    this.results.push(items);
    for (let i = 0; i < items.length; i++) {
      const item = this.rebuild(items[i]);
      // A gap in a sparse array stays one.
      if (!Object.is(item, items[i])) items[i] = item;
    }
    return items;
  }

  /** Must pass its draft to `begin` before it rebuilds anything inside. */
  protected abstract rebuildHash(source: object, kind: Kind): object;

  protected begin(draft: Draft): Draft {
    this.results.push(draft.unfinished);
    return draft;
  }

  /** What stands for a container that is met again inside itself. */
  protected closeCycle(_unfinished: object): object {
    throw cycleError();
  }

  private recall(source: object): object | undefined {
    const level = this.sources.indexOf(source);
    if (level >= 0) return this.closeCycle(this.results[level]);
    const earlier = this.finished?.get(source);
    if (earlier !== undefined && ++this.repeats > MAX_REPEATS) this.sharesResults = true;
    return this.sharesResults ? earlier : undefined;
  }
}

/** A rebuilder in whose result a cycle is the same cycle. */
export abstract class CycleKeepingRebuilder extends Rebuilder {
  protected override closeCycle(unfinished: object): object {
    // Otherwise each way into the cycle would get a copy of all of it.
    this.sharesResults = true;
    return unfinished;
  }
}
