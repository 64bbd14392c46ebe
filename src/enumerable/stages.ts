import { ArgumentError } from "../errors.js";
import { Table } from "../table/table.js";
import { takeBlock, type Block } from "../values/calling/block.js";
import { checkArity, toInteger } from "../values/calling/coerce.js";
import { isClass } from "../values/classes/is-a.js";
import { equalTo, matcher } from "../values/comparing/pattern.js";
import { fieldOf } from "../values/nesting/field.js";
import { isNil, isTruthy } from "../values/scalars/nil.js";
import { STOP } from "../values/views/view.js";
import { pipe, sameSize } from "./pipe.js";
import {
  iterableSource,
  knownSize,
  onElement,
  pair,
  requireIterable,
  single,
  tableSource,
  type Source,
} from "./source.js";

export function mapped<E, A extends unknown[], R>(source: Source<E, A>, block: Block<A, R>): Source<R, [R]> {
  return pipe(source, single<R>(), (emit) => ({ feed: (...args) => emit(block(...args)) }), sameSize);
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
  wanted = true,
): Source<E, A> {
  return pipe(source, source.packing, (emit) => ({
    feed: (...args) => isTruthy(block(...args)) === wanted && emit(...args),
  }));
}

export function filterMapped<E, A extends unknown[]>(
  source: Source<E, A>,
  block: Block<A>,
): Source<unknown, [unknown]> {
  return filtered(mapped(source, block), isTruthy);
}

export function plucked<E, A extends unknown[]>(
  source: Source<E, A>,
  keys: readonly unknown[],
): Source<unknown, [unknown]> {
  checkArity(keys.length, 1, Infinity);
  return mapped(
    source,
    onElement(source, (record) =>
      keys.length === 1 ? fieldOf(record, keys[0]) : keys.map((key) => fieldOf(record, key)),
    ),
  );
}

export function compacted<E, A extends unknown[]>(source: Source<E, A>): Source<E, A> {
  return filtered(source, onElement(source, isNil), false);
}

/** The test in the arguments of `count` or `findIndex`: a value to compare with, or else the block. */
export function valueOrBlock<E, A extends unknown[]>(
  source: Source<E, A>,
  args: unknown[],
): Block<A> | undefined {
  const block = takeBlock<A>(args);
  checkArity(args.length, 0, 1);
  return args.length > 0 ? onElement(source, equalTo(args[0])) : block;
}

/** `takeBlock`, for a method that also takes a pattern. A class is of no use as a block, but `Boolean` is. */
export function takeBlockUnlessClass<A extends unknown[]>(args: unknown[]): Block<A> | undefined {
  const last = args[args.length - 1];
  return last !== Boolean && isClass(last) ? undefined : takeBlock<A>(args);
}

/** The test in the arguments of `any` or its kin: a pattern, or else the block. */
export function patternOrBlock<E, A extends unknown[]>(
  source: Source<E, A>,
  args: unknown[],
): Block<A> | undefined {
  const block = takeBlockUnlessClass<A>(args);
  checkArity(args.length, 0, 1);
  return args.length > 0 ? onElement(source, matcher(args[0])) : block;
}

/** `args` are those of `grep`: a pattern, which may be a function too, and perhaps a block. */
export function grepped<E, A extends unknown[]>(
  source: Source<E, A>,
  args: unknown[],
  wanted: boolean,
): Source<unknown, unknown[]> {
  const block = args.length > 1 ? takeBlock<A>(args) : undefined;
  checkArity(args.length, 1);
  const found = filtered(source, onElement(source, matcher(args[0])), wanted);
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
    packing: single(),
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
  if (count === 0) {
    const size = (): number | undefined => (source.size() === undefined ? undefined : 0);
    return { packing: source.packing, each() {}, cursor: () => [].values(), size };
  }
  return pipe(
    source,
    source.packing,
    (emit) => {
      let left = count;
      return {
        feed(...args) {
          left--;
          return emit(...args) === STOP || left === 0 ? STOP : undefined;
        },
      };
    },
    (size) => Math.min(size, count),
  );
}

export function dropped<E, A extends unknown[]>(source: Source<E, A>, given: number): Source<E, A> {
  const count = toCount(given, "drop");
  return pipe(
    source,
    source.packing,
    (emit) => {
      let left = count;
      return { feed: (...args) => left-- <= 0 && emit(...args) };
    },
    (size) => Math.max(size - count, 0),
  );
}

export function takenWhile<E, A extends unknown[]>(source: Source<E, A>, block: Block<A>): Source<E, A> {
  return pipe(source, source.packing, (emit) => ({
    feed: (...args) => (isTruthy(block(...args)) ? emit(...args) : STOP),
  }));
}

export function droppedWhile<E, A extends unknown[]>(source: Source<E, A>, block: Block<A>): Source<E, A> {
  return pipe(source, source.packing, (emit) => {
    let dropping = true;
    return {
      feed(...args) {
        dropping &&= isTruthy(block(...args));
        return dropping ? undefined : emit(...args);
      },
    };
  });
}

export function unique<E, A extends unknown[]>(
  source: Source<E, A>,
  block: Block<A> = source.packing.pack,
): Source<E, A> {
  return pipe(source, source.packing, (emit) => {
    const seen = new Table();
    return { feed: (...args) => seen.add(block(...args), true) && emit(...args) };
  });
}

export function indexed<E, A extends unknown[]>(
  source: Source<E, A>,
  offset: number,
): Source<[E, number], [E, number]> {
  const { pack } = source.packing;
  return pipe(
    source,
    pair<E, number>(),
    (emit) => {
      let index = offset;
      return { feed: (...args) => emit(pack(...args), index++) };
    },
    sameSize,
  );
}

export function accompanied<E, A extends unknown[], M>(
  source: Source<E, A>,
  memo: M,
): Source<[E, M], [E, M]> {
  const { pack } = source.packing;
  return pipe(source, pair<E, M>(), (emit) => ({ feed: (...args) => emit(pack(...args), memo) }), sameSize);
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
        feed: (...args) =>
          emit([source.packing.pack(...args), ...cursors.map((cursor) => cursor.next().value)]),
        release: () => cursors.forEach((cursor) => cursor.return?.()),
      };
    },
    sameSize,
  );
}

export function chained<E, A extends unknown[]>(
  source: Source<E, A>,
  given: readonly unknown[],
): Source<unknown, [unknown]> {
  const others = given.map(requireIterable);
  return pipe(
    source,
    single(),
    (emit) => ({
      feed: onElement(source, emit),
      *rest() {
        for (const other of others) yield* other;
      },
    }),
    (size) =>
      others.reduce<number | undefined>((total, other) => {
        if (total === undefined || total === Infinity) return total;
        const more = knownSize(other);
        return more === undefined ? more : total + more;
      }, size),
  );
}

/** Reads the source once and then replays it, so that a generator can be cycled. */
export function cycled<E, A extends unknown[]>(source: Source<E, A>, given: unknown): Source<E, A> {
  const times = isNil(given) ? Infinity : toInteger(given);
  if (times <= 0) return taken(source, 0);
  return pipe(
    source,
    source.packing,
    (emit) => {
      const seen: E[] = [];
      return {
        feed(...args) {
          seen.push(source.packing.pack(...args));
          return emit(...args);
        },
        *rest() {
          for (let round = 1; round < times && seen.length > 0; round++) yield* seen;
        },
      };
    },
    (size) => size && size * times,
  );
}

export function reversed<E, A extends unknown[]>(source: Source<E, A>): Source<E, A> {
  return pipe(
    source,
    source.packing,
    () => {
      const seen: E[] = [];
      return { feed: onElement(source, (element) => seen.push(element)), rest: () => seen.reverse() };
    },
    sameSize,
  );
}
