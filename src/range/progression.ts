// The numbers that a range steps through.
import { single, type Source } from "../enumerable/source.js";
import { className } from "../values/class-name.js";
import { isNil } from "../values/nil.js";
import { isInteger, narrowInteger, numericValue } from "../values/number.js";
import { STOP } from "../values/views/view.js";

export interface Bounds {
  readonly begin: unknown;
  readonly end: unknown;
  readonly excludeEnd: boolean;
}

export interface Progression {
  readonly size: number;
  at(index: number): number | bigint;
}

export function cannotIterate(from: unknown): TypeError {
  return new TypeError(`can't iterate from ${className(from)}`);
}

/** The integers of a range. */
export function integersOf({ begin, end, excludeEnd }: Bounds): Progression {
  if (!isInteger(begin)) throw cannotIterate(begin);
  if (isNil(end) || isInteger(end)) return stepsOf({ begin, end, excludeEnd }, 1);
  const limit = Number(numericValue(end));
  if (!Number.isFinite(limit)) return { size: limit > 0 ? Infinity : 0, at: integersFrom(begin, 1) };
  const last = Math.floor(limit);
  return stepsOf({ begin, end: BigInt(last), excludeEnd: excludeEnd && last === limit }, 1);
}

/** The bounds must be numbers, but for an end that is nil. The step must be a number other than 0. */
export function stepsOf(bounds: Bounds, step: unknown): Progression {
  const { begin, end, excludeEnd } = bounds;
  if (!isInteger(begin) || !isInteger(step) || !(isNil(end) || isInteger(end))) {
    return floatSteps(bounds, Number(step));
  }
  const at = integersFrom(begin, step);
  if (isNil(end)) return { size: Infinity, at };
  const direction = step > 0 ? 1n : -1n;
  const distance = (BigInt(end) - BigInt(begin)) * direction - (excludeEnd ? 1n : 0n);
  return { size: distance < 0n ? 0 : Number(distance / (BigInt(step) * direction) + 1n), at };
}

function integersFrom(begin: number | bigint, step: number | bigint): Progression["at"] {
  const exactly = (index: number): bigint => BigInt(begin) + BigInt(index) * BigInt(step);
  if (typeof begin === "bigint") return exactly;
  return (index) => {
    const offset = index * Number(step);
    const isExact = Number.isSafeInteger(offset) && Number.isSafeInteger(begin + offset);
    return isExact ? begin + offset : narrowInteger(exactly(index));
  };
}

/** As in Ruby, the count allows for rounding, and each value is computed from the start. */
function floatSteps({ begin, end, excludeEnd }: Bounds, step: number): Progression {
  const first = Number(begin);
  const limit = isNil(end) ? Math.sign(step) * Infinity : Number(end);
  const isPast = (value: number): boolean => (step > 0 ? value > limit : value < limit);
  if (!Number.isFinite(step)) return { size: isPast(first) ? 0 : 1, at: () => first };

  const steps = (limit - first) / step;
  const span = Math.abs(first) + Math.abs(limit) + Math.abs(limit - first);
  const slack = Math.min((span / Math.abs(step)) * Number.EPSILON, 0.5);
  let size: number;
  if (excludeEnd) {
    const whole = steps < 1 ? 0 : Math.floor(steps - slack);
    const following = (whole + 1) * step + first;
    size = steps > 0 ? whole + (following === limit || isPast(following) ? 1 : 2) : 0;
  } else {
    size = steps >= 0 ? Math.floor(steps + slack) + 1 : 0;
  }
  return { size, at: (index) => (isPast(index * step + first) ? limit : index * step + first) };
}

/** `progression` is asked for only when the source is used, since it may throw. */
export function progressionSource<T>(progression: () => Progression): Source<T, [T]> {
  return {
    shape: single(),
    each(visit) {
      const { size, at } = progression();
      for (let index = 0; index < size; index++) if (visit(at(index) as T) === STOP) return;
    },
    *cursor() {
      const { size, at } = progression();
      for (let index = 0; index < size; index++) yield at(index) as T;
    },
    size: () => progression().size,
  };
}

/** The same numbers, last first. There must be a last one. */
export function backwards({ size, at }: Progression): Progression {
  return { size, at: (index) => at(size - 1 - index) };
}
