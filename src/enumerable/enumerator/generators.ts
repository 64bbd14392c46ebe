// The enumerators that no method call stands behind: Enumerator.new, produce and product.
import { StopIteration } from "../../errors.js";
import { toInteger } from "../../values/calling/coerce.js";
import { inspect } from "../../values/printing/inspect.js";
import { isA } from "../../values/classes/is-a.js";
import { isIterable, tagOf } from "../../values/kind.js";
import { isNil } from "../../values/scalars/nil.js";
import { GENERATOR, visiting } from "../calls.js";
import { iterableSource, knownSize, requireIterable, type Source } from "../source.js";
import type { EnumeratorParts } from "./enumerator.js";

type Parts<E> = EnumeratorParts<E, [E]>;

function generated<E>(start: () => Iterator<E>, size: () => number | undefined): Source<E, [E]> {
  return { ...iterableSource({ [Symbol.iterator]: start }), size };
}

function toSize(size: unknown): number | undefined {
  if (isNil(size)) return undefined;
  return size === Infinity ? size : toInteger(size);
}

function refuseBlock(): never {
  throw new TypeError("Enumerator.new takes a generator function: function* () { yield 1; }");
}

/** A block that is ported word for word expects Ruby's yielder. It learns what to do when it touches this. */
const NO_YIELDER = new Proxy({}, { get: refuseBlock });

export function generatorParts<E>(generator: (yielder?: object) => Iterable<E>, given: unknown): Parts<E> {
  const isGeneratorFunction = tagOf(generator) === "[object GeneratorFunction]";
  const fixedSize = typeof given === "function" ? undefined : toSize(given);
  const size = (): number | undefined => (typeof given === "function" ? toSize(given()) : fixedSize);
  function* elements(): Generator<E, unknown> {
    const items = isGeneratorFunction ? generator() : generator(NO_YIELDER);
    if (!isIterable(items)) refuseBlock();
    return yield* items;
  }
  const run: Parts<E>["run"] = (block) => {
    let result: unknown;
    const keepingResult = function* (): Generator<E> {
      result = yield* elements();
    };
    generated(keepingResult, size).each(block);
    return result;
  };
  return { yields: generated(elements, size), run, describe: () => GENERATOR };
}

/** `start` is the first element, if there is one. Otherwise `next` gives that too, from nil. */
export function producerParts(
  start: readonly unknown[],
  next: (previous: unknown) => unknown,
): Parts<unknown> {
  function* elements(): Generator<unknown, unknown> {
    let [element] = start;
    if (start.length > 0) yield element;
    for (;;) {
      try {
        element = next(element);
      } catch (error) {
        if (isA(error, StopIteration)) return undefined;
        throw error;
      }
      yield element;
    }
  }
  const yields = generated(elements, () => Infinity);
  return {
    yields,
    run: visiting(yields, undefined),
    describe: () => "#<Enumerator: #<Enumerator::Producer>:each>",
  };
}

/** The rows of a product, the last list changing fastest. */
export function productSource(given: readonly unknown[]): Source<unknown[], [unknown[]]> {
  const lists = given.map(requireIterable);
  function* rows(): Generator<unknown[]> {
    // A list is read once and then replayed, since it may be a generator.
    const replays: unknown[][] = [];
    function* extend(row: unknown[]): Generator<unknown[]> {
      const level = row.length;
      if (level === lists.length) {
        yield row;
        return;
      }
      const isFirstPass = level > 0 && replays[level] === undefined;
      const seen: unknown[] = [];
      for (const item of replays[level] ?? lists[level]) {
        if (isFirstPass) seen.push(item);
        yield* extend([...row, item]);
      }
      if (isFirstPass) replays[level] = seen;
    }
    yield* extend([]);
  }
  return generated(rows, () => productSize(lists.map(knownSize)));
}

function productSize(sizes: readonly (number | undefined)[]): number | undefined {
  if (sizes.includes(0)) return 0;
  return sizes.reduce(
    (total, size) => (total === undefined || size === undefined ? undefined : total * size),
    1,
  );
}

export function describeProduct(lists: readonly unknown[]): string {
  return `#<Enumerator::Product: ${inspect(lists)}>`;
}
