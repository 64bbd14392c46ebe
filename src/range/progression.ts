// The numbers that a range steps through.
import { single, type Source } from "../enumerable/source.js";
import { ArgumentError } from "../errors.js";
import { className } from "../values/classes/class-name.js";
import { calculate } from "../values/scalars/arithmetic.js";
import { isNil } from "../values/scalars/nil.js";
import { isInteger, narrowInteger, numericValue } from "../values/scalars/number.js";
import { STOP } from "../values/views/view.js";

export interface Bounds {
  readonly begin: unknown;
  readonly end: unknown;
  readonly excludeEnd: boolean;
}

export interface Progression {
  /** It is rounded past 2^53, so nothing may count back from it. */
  readonly size: number;
  at(index: number): number | bigint;
  /** Like `at`, from the last number backwards. There must be a last one. */
  fromEnd(index: number): number | bigint;
}

export function cannotIterate(from: unknown): TypeError {
  return new TypeError(`can't iterate from ${className(from)}`);
}

/** The integers of a range. */
export function integersOf({ begin, end, excludeEnd }: Bounds): Progression {
  if (!isInteger(begin)) throw cannotIterate(begin);
  if (isNil(end) || isInteger(end)) return stepsOf({ begin, end, excludeEnd }, 1);
  const limit = Number(numericValue(end));
  if (!Number.isFinite(limit)) return counted(limit > 0 ? Infinity : 0, integersFrom(begin, 1n));
  const last = Math.floor(limit);
  return stepsOf({ begin, end: BigInt(last), excludeEnd: excludeEnd && last === limit }, 1);
}

/** `stepsOf`, with Ruby's errors for what is no number. */
export function stepping(bounds: Bounds, step: unknown): Progression {
  if (isNil(bounds.begin)) throw new ArgumentError("#step iteration for beginless ranges is meaningless");
  if (numericValue(bounds.begin) === undefined) throw cannotIterate(bounds.begin);
  // Throws Ruby's error for a step that is no number.
  calculate(bounds.begin, "+", step);
  return stepsOf(bounds, step);
}

/** The bounds must be numbers, but for an end that is nil. The step must be a number other than 0. */
export function stepsOf(bounds: Bounds, step: unknown): Progression {
  const { begin, end, excludeEnd } = bounds;
  if (!isInteger(begin) || !isInteger(step) || !(isNil(end) || isInteger(end))) {
    return floatSteps(bounds, Number(step));
  }
  const stride = BigInt(step);
  const at = integersFrom(begin, stride);
  if (isNil(end)) return counted(Infinity, at);
  const direction = step > 0 ? 1n : -1n;
  const distance = (BigInt(end) - BigInt(begin)) * direction - (excludeEnd ? 1n : 0n);
  if (distance < 0n) return counted(0, at);
  const steps = distance / (stride * direction);
  const last = BigInt(begin) + steps * stride;
  return { size: Number(steps + 1n), at, fromEnd: integersFrom(last, -stride, typeof begin === "bigint") };
}

function counted(size: number, at: Progression["at"]): Progression {
  return { size, at, fromEnd: (index) => at(size - 1 - index) };
}

/** Unless they are all to be bigints, each is a number wherever that is exact. */
function integersFrom(
  start: number | bigint,
  step: bigint,
  asBigints: boolean = typeof start === "bigint",
): Progression["at"] {
  const exactly = (index: number): bigint => BigInt(start) + BigInt(index) * step;
  if (asBigints) return exactly;
  const first = Number(start);
  const stride = Number(step);
  return (index) => {
    const offset = index * stride;
    const isExact = isInteger(first) && isInteger(offset) && isInteger(first + offset);
    return isExact ? first + offset : narrowInteger(exactly(index));
  };
}

/** As in Ruby, the count allows for rounding, and each value is computed from the start. */
function floatSteps({ begin, end, excludeEnd }: Bounds, step: number): Progression {
  const first = Number(begin);
  const limit = isNil(end) ? Math.sign(step) * Infinity : Number(end);
  const isPast = (value: number): boolean => (step > 0 ? value > limit : value < limit);
  if (!Number.isFinite(step)) return counted(isPast(first) ? 0 : 1, () => first);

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
  return counted(size, (index) => (isPast(index * step + first) ? limit : index * step + first));
}

/** `progression` is asked for only when the source is used, since it may throw. */
export function progressionSource<T>(progression: () => Progression): Source<T, [T]> {
  return {
    packing: single(),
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
export function backwards({ size, at, fromEnd }: Progression): Progression {
  return { size, at: fromEnd, fromEnd: at };
}
