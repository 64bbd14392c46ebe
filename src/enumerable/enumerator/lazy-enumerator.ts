import { takeBlock, type Block } from "../../values/calling/block.js";
import { checkArity, toInteger } from "../../values/calling/coerce.js";
import { inspect } from "../../values/printing/inspect.js";
import { defineSpellings } from "../../values/calling/spellings.js";
import { enumeratorFor, gather, LAZY, SOURCE } from "../calls.js";
import type { Source } from "../source.js";
import "../spellings.js";
import { indexed, mapped } from "../stages.js";
import { Enumerator } from "./enumerator.js";

/**
 * An enumerator whose methods add a step where others make a list. A subclass cannot say that in its types, so
 * they are declared apart, as `Lazy`, and joined to it here.
 */
export function lazyOver<E, A extends unknown[]>(source: Source<E, A>, describe: () => string): never {
  const lazy: unknown = new LazyEnumerator({
    yields: source,
    run(block) {
      source.each(block);
      return lazy;
    },
    describe,
  });
  return lazy as never;
}

class LazyEnumerator extends Enumerator<unknown, unknown[]> {
  get [LAZY](): true {
    return true;
  }

  force(): unknown[] {
    return this.toArray();
  }

  eager(): Enumerator<unknown, unknown[]> {
    return enumeratorFor(this, { method: "each", yields: this[SOURCE](), run: (block) => this.each(block) });
  }

  override lazy(): never {
    return this as never;
  }

  override chunk(block?: Block<unknown[]>): never {
    if (block !== undefined) return super.chunk(block) as never;
    const describe = (): string => `#<Enumerator::Lazy: #<Enumerator::Lazy: ${inspect(this)}:chunk>>`;
    return new LazyEnumerator({ yields: this[SOURCE](), run: (key) => this.chunk(key), describe }) as never;
  }

  override withIndex(...args: unknown[]): never {
    const block = takeBlock<[unknown, number]>(args);
    checkArity(args.length, 0, 1);
    const offset = toInteger(args[0] ?? 0);
    const counted = indexed(this[SOURCE](), offset);
    const steps: Source<unknown, unknown[]> = block ? mapped(counted, showingTo(block)) : counted;
    return gather(this, "with_index", steps, [offset]) as never;
  }

  override eachWithIndex(block?: Block<[unknown, number]>): never {
    return block === undefined ? this.withIndex() : this.withIndex(0, block);
  }
}

/** The block sees each element with its index, and the element alone goes on. */
function showingTo(block: Block<[unknown, number]>): Block<[unknown, number]> {
  return (element, index) => {
    block(element, index);
    return element;
  };
}

defineSpellings(LazyEnumerator.prototype, {
  select: "findAll",
  each: "eachEntry",
  eachWithObject: "withObject",
});
