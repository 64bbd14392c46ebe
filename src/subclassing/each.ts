// A subclass's own `each`, as Enumerable's methods use it.
import { isForwarder, methodBehind } from "./forwarders.js";
import { ownMethodOf, subclassPrototypesOf } from "./overrides.js";
import { callAs, type Method } from "./running.js";
import { hasCatchClause } from "./source-text.js";

/** A generator or an async function has not yielded to its block by the time it returns, and so is no override. */
export function eachTakesBlock(receiver: object): boolean {
  return Object.prototype.toString.call(methodBehind(receiver, "each")) === "[object Function]";
}

export function callEach(receiver: object, block: unknown): unknown {
  const { each } = receiver as { each: Method };
  return isForwarder(each) ? each.call(receiver, block) : callAs(receiver, "each", each, [block]);
}

/** Whether the override, or one that it overrides in turn, would catch what its block throws. */
export function eachCatchesErrors(receiver: object): boolean {
  return [receiver, ...subclassPrototypesOf(receiver)].some((holder) =>
    hasCatchClause(ownMethodOf(holder, "each")),
  );
}
