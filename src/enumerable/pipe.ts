import type { Block } from "../values/calling/block.js";
import { STOP } from "../values/views/view.js";
import type { Packing, Source } from "./source.js";

/** One pass of a stage. `feed` passes on what `emit` answered, or answers `STOP` itself when it is done. */
interface Pass<A extends unknown[], Out> {
  feed: Block<A>;
  /** What is still to come when the input runs out. It may be endless. */
  rest?(): Iterable<Out>;
  /** Runs however the pass ends. */
  release?(): void;
}

/**
 * Puts a stage after a source. A stage is written once, in push style, and serves the eager method, its
 * enumerator, the lazy method and external iteration.
 */
export function pipe<E, A extends unknown[], F, B extends unknown[]>(
  source: Source<E, A>,
  packing: Packing<F, B>,
  stage: (emit: Block<NoInfer<B>>) => Pass<A, NoInfer<F>>,
  resize?: (size: number) => number | undefined,
): Source<F, B> {
  return {
    packing,
    likelySize: resize === sameSize ? source.likelySize : undefined,
    each(visit) {
      const { feed, rest, release } = stage(visit);
      let answer: unknown;
      const feedAndRemember: Block<A> = (...args) => {
        answer = feed(...args);
        return answer;
      };
      try {
        source.each(rest ? feedAndRemember : feed);
        if (answer === STOP) return;
        for (const element of rest?.() ?? []) if (visit(...packing.unpack(element)) === STOP) return;
      } finally {
        release?.();
      }
    },
    *cursor() {
      const ready: F[] = [];
      const { feed, rest, release } = stage((...args) => ready.push(packing.pack(...args)));
      try {
        for (const element of source.cursor()) {
          const answer = feed(...source.packing.unpack(element));
          if (ready.length > 0) yield* ready.splice(0);
          if (answer === STOP) return;
        }
        yield* rest?.() ?? [];
      } finally {
        release?.();
      }
    },
    size() {
      const size = source.size();
      return size === undefined ? undefined : resize?.(size);
    },
  };
}

export function sameSize(size: number): number {
  return size;
}
