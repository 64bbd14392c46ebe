import { ArgumentError } from "../errors.js";
import { STOP, Table } from "../table/table.js";
import { takeBlock, type Block } from "../values/block.js";
import { checkArity, toInteger } from "../values/coerce.js";
import { fieldOf } from "../values/field.js";
import { isNil, isTruthy } from "../values/nil.js";
import { matcher } from "../values/pattern.js";
import { pipe, sameSize } from "./pipe.js";
import {
  iterableSource,
  pair,
  requireIterable,
  single,
  tableSource,
  toArray,
  type Source,
} from "./source.js";

export function mapped<E, A extends unknown[], R>(source: Source<E, A>, block: Block<A, R>): Source<R, [R]> {
  return pipe(source, single<R>(), (emit) => ({ step: (...args) => emit(block(...args)) }), sameSize);
}

export function keySource<K, V>(table: Table<K, V>): Source<K, [K]> {
  return mapped(tableSource(table), (key, _value) => key);
}

export function valueSource<K, V>(table: Table<K, V>): Source<V, [V]> {
  return mapped(tableSource(table), (_key, value) => value);
}

/** The elements for which the block's truth is `wanted`. */
export function filtered<E, A extends unknown[]>(
  source: Source<E, A>,
  block: Block<A>,
  wanted: boolean,
): Source<E, A> {
  return pipe(source, source.shape, (emit) => ({
    step: (...args) => isTruthy(block(...args)) === wanted && emit(...args),
  }));
}

export function filterMapped<E, A extends unknown[]>(
  source: Source<E, A>,
  block: Block<A>,
): Source<unknown, [unknown]> {
  return filtered(mapped(source, block), isTruthy, true);
}

export function plucked<E, A extends unknown[]>(
  source: Source<E, A>,
  keys: readonly unknown[],
): Source<unknown, [unknown]> {
  checkArity(keys.length, 1, Infinity);
  return mapped(source, (...args) => {
    const record = source.shape.pack(...args);
    return keys.length === 1 ? fieldOf(record, keys[0]) : keys.map((key) => fieldOf(record, key));
  });
}

export function compacted<E, A extends unknown[]>(source: Source<E, A>): Source<E, A> {
  return filtered(source, (...args) => isNil(source.shape.pack(...args)), false);
}

/** A block that tests the element against a pattern. */
export function matching<E, A extends unknown[]>(source: Source<E, A>, pattern: unknown): Block<A, boolean> {
  const matches = matcher(pattern);
  return (...args) => matches(source.shape.pack(...args));
}

/** `args` are those of `grep`: a pattern, and perhaps a block. */
export function grepped<E, A extends unknown[]>(
  source: Source<E, A>,
  args: unknown[],
  wanted: boolean,
): Source<unknown, unknown[]> {
  const block = takeBlock<A>(args);
  checkArity(args.length, 1);
  const found = filtered(source, matching(source, args[0]), wanted);
  return block ? mapped(found, block) : found;
}

/** Splices in each answer that `spreads` accepts. One may be endless, so this cannot be a buffered stage. */
export function flatMapped<E, A extends unknown[]>(
  source: Source<E, A>,
  block: Block<A>,
  spreads: (answer: unknown) => answer is Iterable<unknown>,
): Source<unknown, [unknown]> {
  const answers = mapped(source, block);
  return {
    shape: single(),
    each: (visit) =>
      answers.each((answer) => {
        if (!spreads(answer)) return visit(answer);
        for (const item of answer) if (visit(item) === STOP) return STOP;
        return undefined;
      }),
    *cursor() {
      for (const answer of answers.cursor()) yield* spreads(answer) ? answer : [answer];
    },
    size: () => undefined,
  };
}

function toCount(value: unknown, verb: string): number {
  const count = toInteger(value);
  if (count < 0) throw new ArgumentError(`attempt to ${verb} negative size`);
  return count;
}

export function taken<E, A extends unknown[]>(source: Source<E, A>, given: number): Source<E, A> {
  const count = toCount(given, "take");
  if (count === 0) return { shape: source.shape, each() {}, cursor: () => [].values(), size: () => 0 };
  return pipe(
    source,
    source.shape,
    (emit) => {
      let left = count;
      return { step: (...args) => (emit(...args) === STOP || --left === 0) && STOP };
    },
    (size) => Math.min(size, count),
  );
}

export function dropped<E, A extends unknown[]>(source: Source<E, A>, given: number): Source<E, A> {
  const count = toCount(given, "drop");
  return pipe(
    source,
    source.shape,
    (emit) => {
      let left = count;
      return { step: (...args) => left-- <= 0 && emit(...args) };
    },
    (size) => Math.max(size - count, 0),
  );
}

export function takenWhile<E, A extends unknown[]>(source: Source<E, A>, block: Block<A>): Source<E, A> {
  return pipe(source, source.shape, (emit) => ({
    step: (...args) => (isTruthy(block(...args)) ? emit(...args) : STOP),
  }));
}

export function droppedWhile<E, A extends unknown[]>(source: Source<E, A>, block: Block<A>): Source<E, A> {
  return pipe(source, source.shape, (emit) => {
    let dropping = true;
    return { step: (...args) => !(dropping &&= isTruthy(block(...args))) && emit(...args) };
  });
}

export function unique<E, A extends unknown[]>(
  source: Source<E, A>,
  block: Block<A> = source.shape.pack,
): Source<E, A> {
  return pipe(source, source.shape, (emit) => {
    const seen = new Table();
    return { step: (...args) => seen.add(block(...args), true) && emit(...args) };
  });
}

export function indexed<E, A extends unknown[]>(
  source: Source<E, A>,
  offset: number,
): Source<[E, number], [E, number]> {
  const { pack } = source.shape;
  return pipe(
    source,
    pair<E, number>(),
    (emit) => {
      let index = offset;
      return { step: (...args) => emit(pack(...args), index++) };
    },
    sameSize,
  );
}

export function accompanied<E, A extends unknown[], M>(
  source: Source<E, A>,
  memo: M,
): Source<[E, M], [E, M]> {
  const { pack } = source.shape;
  return pipe(source, pair<E, M>(), (emit) => ({ step: (...args) => emit(pack(...args), memo) }), sameSize);
}

export function zipped<E, A extends unknown[]>(
  source: Source<E, A>,
  given: readonly unknown[],
): Source<unknown[], [unknown[]]> {
  const others = given.map(requireIterable);
  return pipe(
    source,
    single<unknown[]>(),
    (emit) => {
      const cursors = others.map((other) => iterableSource(other).cursor());
      return {
        step: (...args) =>
          emit([source.shape.pack(...args), ...cursors.map((cursor) => cursor.next().value)]),
        close: () => cursors.forEach((cursor) => cursor.return?.()),
      };
    },
    sameSize,
  );
}

export function chained(parts: readonly Source<unknown, [unknown]>[]): Source<unknown, [unknown]> {
  return {
    shape: single(),
    each(visit) {
      let answer: unknown;
      for (const part of parts) if (answer !== STOP) part.each((element) => (answer = visit(element)));
    },
    *cursor() {
      for (const part of parts) yield* part.cursor();
    },
    size() {
      let total = 0;
      for (const part of parts) {
        const size = part.size();
        if (size === undefined || size === Infinity) return size;
        total += size;
      }
      return total;
    },
  };
}

/** Reads the source once and then replays it, so that a generator can be cycled. */
export function cycled<E, A extends unknown[]>(source: Source<E, A>, given: unknown): Source<E, A> {
  const times = isNil(given) ? Infinity : toInteger(given);
  if (times <= 0) return taken(source, 0);
  const { pack, unpack } = source.shape;
  function* replay(seen: readonly E[]): Generator<E> {
    for (let round = 1; round < times && seen.length > 0; round++) yield* seen;
  }
  return {
    shape: source.shape,
    each(visit) {
      const seen: E[] = [];
      let answer: unknown;
      source.each((...args) => {
        seen.push(pack(...args));
        return (answer = visit(...args));
      });
      if (answer === STOP) return;
      for (const element of replay(seen)) if (visit(...unpack(element)) === STOP) return;
    },
    *cursor() {
      const seen: E[] = [];
      for (const element of source.cursor()) {
        seen.push(element);
        yield element;
      }
      yield* replay(seen);
    },
    size() {
      const size = source.size();
      return size && size * times;
    },
  };
}

export function reversed<E, A extends unknown[]>(source: Source<E, A>): Source<E, A> {
  return {
    ...source,
    each(visit) {
      for (const element of toArray(source).reverse()) {
        if (visit(...source.shape.unpack(element)) === STOP) return;
      }
    },
    cursor: () => toArray(source).reverse().values(),
  };
}
