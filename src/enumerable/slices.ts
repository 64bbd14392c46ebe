import { ArgumentError, RuntimeError } from "../errors.js";
import type { Block } from "../values/calling/block.js";
import { toInteger } from "../values/calling/coerce.js";
import { equals } from "../values/comparing/equality.js";
import { isNil, isTruthy } from "../values/scalars/nil.js";
import { STOP } from "../values/views/view.js";
import { pipe } from "./pipe.js";
import { onElement, single, type Source } from "./source.js";

type Slices<E> = Source<E[], [E[]]>;

function toWidth(value: unknown, message: string): number {
  const width = toInteger(value);
  if (width <= 0) throw new ArgumentError(message);
  return width;
}

/** Gathers elements into slices. `place` puts an element into the open slice, and may `cut` it off. */
function gathered<E, A extends unknown[]>(
  source: Source<E, A>,
  place: (element: E, open: () => E[], cut: () => unknown) => unknown,
  resize?: (size: number) => number,
): Slices<E> {
  return pipe(
    source,
    single<E[]>(),
    (emit) => {
      let slice: E[] = [];
      const open = (): E[] => slice;
      const cut = (): unknown => {
        const full = slice;
        slice = [];
        return full.length > 0 && emit(full);
      };
      return {
        feed: onElement(source, (element) => place(element, open, cut)),
        rest: () => (slice.length > 0 ? [slice] : []),
      };
    },
    resize,
  );
}

export function slicedEvery<E, A extends unknown[]>(source: Source<E, A>, given: unknown): Slices<E> {
  const width = toWidth(given, "invalid slice size");
  return gathered(
    source,
    (element, open, cut) => (open().push(element) === width ? cut() : undefined),
    (size) => Math.ceil(size / width),
  );
}

export function slicedAfter<E, A extends unknown[]>(source: Source<E, A>, block: Block<A>): Slices<E> {
  return gathered(source, (element, open, cut) => {
    open().push(element);
    return isTruthy(block(...source.packing.unpack(element))) && cut();
  });
}

function cutWhere<E, A extends unknown[]>(
  source: Source<E, A>,
  starts: (element: E, slice: E[]) => boolean,
): Slices<E> {
  return gathered(source, (element, open, cut) => {
    const answer = starts(element, open()) && cut();
    open().push(element);
    return answer;
  });
}

export function slicedBefore<E, A extends unknown[]>(source: Source<E, A>, block: Block<A>): Slices<E> {
  return cutWhere(source, (element) => isTruthy(block(...source.packing.unpack(element))));
}

/** Cuts between the neighbours for which the block's truth is `wanted`. */
export function slicedBetween<E, A extends unknown[]>(
  source: Source<E, A>,
  block: (before: E, after: E) => unknown,
  wanted: boolean,
): Slices<E> {
  return cutWhere(
    source,
    (element, slice) => slice.length > 0 && isTruthy(block(slice[slice.length - 1], element)) === wanted,
  );
}

export function windows<E, A extends unknown[]>(source: Source<E, A>, given: unknown): Slices<E> {
  const width = toWidth(given, "invalid size");
  return pipe(
    source,
    single<E[]>(),
    (emit) => {
      const window: E[] = [];
      return {
        feed(...args) {
          if (window.push(source.packing.pack(...args)) > width) window.shift();
          return window.length === width && emit(window.slice());
        },
      };
    },
    (size) => Math.max(size - width + 1, 0),
  );
}

type Chunk<E> = [unknown, E[]];

export function chunked<E, A extends unknown[]>(
  source: Source<E, A>,
  block: Block<A>,
): Source<Chunk<E>, [Chunk<E>]> {
  return pipe(source, single<Chunk<E>>(), (emit) => {
    let chunk: Chunk<E> | undefined;
    return {
      feed(...args) {
        const key = block(...args);
        const marker = chunkMarker(key);
        if (marker === undefined && chunk !== undefined && equals(chunk[0], key)) {
          return chunk[1].push(source.packing.pack(...args));
        }
        if (chunk && emit(chunk) === STOP) return STOP;
        const started: Chunk<E> = [key, [source.packing.pack(...args)]];
        chunk = marker === undefined ? started : undefined;
        return marker === "_alone" && emit(started);
      },
      rest: () => (chunk ? [chunk] : []),
    };
  });
}

function chunkMarker(key: unknown): "_alone" | "_separator" | undefined {
  if (isNil(key)) return "_separator";
  const name = typeof key === "symbol" ? Symbol.keyFor(key) : undefined;
  if (!name?.startsWith("_")) return undefined;
  if (name === "_alone" || name === "_separator") return name;
  throw new RuntimeError("symbols beginning with an underscore are reserved");
}
