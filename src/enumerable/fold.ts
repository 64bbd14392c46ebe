import { Draft } from "../deep/draft.js";
import { make } from "../factories.js";
import { copyToTable, keysOf } from "../table/convert.js";
import type { TableOwner } from "../table/owner.js";
import { kindOf, type Kind } from "../values/kind.js";
import { isPropertyName } from "../values/views/entries.js";
import { viewOf } from "../values/views/view-of.js";
import { TABLE } from "../values/views/view.js";
import { send } from "./send.js";

/** Calls its argument with each element. */
type Walk = (visit: (element: unknown) => void) => void;

/** `start` holds the initial memo, if there is one. */
export function fold(
  walk: Walk,
  start: readonly unknown[],
  step: (memo: unknown, element: unknown) => unknown,
): unknown {
  let isStarted = start.length > 0;
  let [memo] = start;
  walk((element) => {
    memo = isStarted ? step(memo, element) : element;
    isStarted = true;
  });
  return memo;
}

/** `inject(name)`. A memo that is a plain object, a `Map` or a native `Set` has a stand-in while it stays the memo. */
export function foldByName(walk: Walk, start: readonly unknown[], name: string): unknown {
  let standIn: StandIn | undefined;
  const step = (memo: unknown, element: unknown): unknown => {
    standIn ??= StandIn.for(memo);
    if (standIn === undefined) return send(memo, name, element);
    const current = standIn;
    const answer = send(current.own, name, element === current.native ? current.own : element);
    if (answer === current.own) return memo;
    standIn = undefined;
    current.writeBack();
    return current.likeNative(answer);
  };
  let memo: unknown;
  try {
    memo = fold(walk, start, step);
  } finally {
    if (standIn !== undefined) memo = standIn.writeBack();
  }
  return memo;
}

/** A `RubyHash` or `RubySet` that takes the calls meant for a native container. */
class StandIn {
  readonly own: TableOwner;
  private readonly before: unknown[];

  private constructor(
    readonly native: object,
    private readonly kind: Kind,
  ) {
    this.own = kind === "nativeSet" ? make.set(native as Set<unknown>) : make.hash(copyToTable(native));
    this.before = this.own[TABLE].snapshot();
    if (Object.isFrozen(native)) this.own[TABLE].freeze();
  }

  static for(memo: unknown): StandIn | undefined {
    const kind = kindOf(memo);
    return kind === "object" || kind === "map" || kind === "nativeSet"
      ? new StandIn(memo as object, kind)
      : undefined;
  }

  /** Plain objects fold into a plain object, Maps into a Map and Sets into a Set, as their types say. */
  likeNative(answer: unknown): unknown {
    if (kindOf(answer) !== kindOf(this.own)) return answer;
    if (this.kind === "nativeSet") return new Set(answer as Iterable<unknown>);
    const draft = Draft.emptyNative(this.native, this.kind);
    viewOf(answer as object).each((key, value) => draft.set(key, value));
    return draft.finish();
  }

  /** Gives the native container with the changes made, or the hash if a plain object cannot hold its keys. */
  writeBack(): object {
    const { native, kind, before } = this;
    const after = this.own[TABLE].snapshot();
    if (kind === "object" && !keysOf(this.own[TABLE]).every(isPropertyName)) return this.own;
    const view = viewOf(native, kind);
    const isInOrder = before.every((key, i) => i % 2 === 1 || (i < after.length && Object.is(key, after[i])));
    if (!isInOrder) for (let i = 0; i < before.length; i += 2) view.delete(before[i]);
    for (let i = 0; i < after.length; i += 2) {
      const isThere = isInOrder && i < before.length && Object.is(before[i + 1], after[i + 1]);
      if (isThere) continue;
      if (kind === "nativeSet") (native as Set<unknown>).add(after[i]);
      else view.set(after[i], after[i + 1]);
    }
    return native;
  }
}
