import { blockGiven, requireBlock, type Block } from "../values/block.js";
import { toInteger } from "../values/coerce.js";
import { methodOf } from "../values/kind.js";
import { defineSpellings } from "../values/spellings.js";
import { describeCall } from "./describe.js";
import type { Stage } from "./enumerable.js";
import { Enumerator } from "./enumerator.js";
import type { Source } from "./source.js";
import "./spellings.js";
import { indexed, mapped } from "./stages.js";

type AnySource = Source<unknown, unknown[]>;

/**
 * An enumerator whose methods add a step where others make a list. A subclass cannot say that in its types, so
 * they are declared apart, as `Lazy`, and joined to it here.
 */
export function lazyOver<E, A extends unknown[]>(source: Source<E, A>, describe: () => string): never {
  const lazy: unknown = new LazyEnumerator({
    yields: source,
    run: (block) => (source.each(block), lazy),
    describe,
  });
  return lazy as never;
}

class LazyEnumerator extends Enumerator<unknown, unknown[]> {
  force(): unknown[] {
    return this.toArray();
  }

  eager(): Enumerator<unknown, unknown[]> {
    return this.enumerate("each", this.asSource(), (block) => this.each(block));
  }

  override lazy(): never {
    return this as never;
  }

  protected override gather(method: string, source: AnySource, args: readonly unknown[] = []): never {
    return lazyOver(source, () => describeCall("Enumerator::Lazy", this, method, args));
  }

  protected override defer(
    method: string,
    source: AnySource,
    _run: unknown,
    args: readonly unknown[],
  ): unknown {
    return this.gather(method, source, args);
  }

  protected override transform(method: string, block: Block<unknown[]> | undefined, stage: Stage): unknown {
    return super.transform(
      method,
      requireBlock(block, `tried to call lazy ${method} without a block`),
      stage,
    );
  }

  protected override generate<F>(
    source: Source<F, [F]>,
    result?: () => unknown,
    describe?: () => string,
  ): never {
    return super.generate(source, result, describe).lazy() as never;
  }

  protected override spreads(answer: unknown): answer is Iterable<unknown> {
    return Array.isArray(answer) || methodOf(answer, "force") !== undefined;
  }

  protected override counting(
    _method: string,
    args: unknown[],
    block: Block<[unknown, number]> | undefined,
  ): unknown {
    const offset = toInteger(args[0] ?? 0);
    const counted = indexed(this.asSource(), offset);
    const steps = blockGiven(block)
      ? mapped(counted, (element, index) => (block(element, index), element))
      : counted;
    return this.gather("with_index", steps, [offset]);
  }
}

defineSpellings(LazyEnumerator.prototype, {
  select: "findAll",
  each: "eachEntry",
  eachWithObject: "withObject",
});
