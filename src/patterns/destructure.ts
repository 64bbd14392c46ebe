import { requireBlock, splitBlock } from "../values/calling/block.js";
import { checkArity } from "../values/calling/coerce.js";
import { isTruthy } from "../values/scalars/nil.js";
import type { Given } from "../values/types.js";
import { deconstructOnce, type Items } from "./deconstruct.js";
import { describeClass, noMatchError, refusedByGuard, type Mismatch } from "./mismatch.js";
import { fitterOf, match } from "./shape.js";
import type { Found, Shape } from "./types.js";

/**
 * Ruby's `value => pattern`: checks that a value has a shape, and gives the parts that the shape names, with their
 * types. In a shape, a plain object is a hash pattern, an array is an array pattern, and anything else goes to
 * `matches`. A value that does not fit throws a `NoMatchingPatternError`.
 * @example
 * const config = parseJson('{"db": {"host": "x", "port": 5432}}');
 * const { db } = destructure(config, { db: { port: Number } });
 * db.port + 1; // => 5433
 * destructure(config, { db: { host: Number } });
 * // throws NoMatchingPatternError: expected Number at ["db", "host"], but found String
 */
export function destructure<const S extends Shape, V = unknown>(value: V, shape: S): Found<S, Given<V>>;
export function destructure(value: unknown, shape: unknown): unknown {
  checkArity(arguments.length, 2);
  const outcome = match(value, shape);
  if (outcome.fits) return outcome.found;
  throw noMatchError([outcome]);
}

/**
 * Ruby's `value in pattern`: whether a value has a shape. The shapes are those of `destructure`.
 * @example
 * [fits({ id: 1 }, { id: pattern.integer }), fits([1, 2], [Number])]; // => [true, false]
 */
export function fits(value: unknown, shape: Shape): boolean {
  checkArity(arguments.length, 2);
  return match(value, shape).fits;
}

/** A `case` on a value of the type `V`, whose blocks so far answer `R`. */
export interface Case<V, R> {
  /**
   * If no earlier shape has fitted and this one does, calls the block with what `destructure` would give.
   * @example
   * caseOf([1, 2]).in([Number, Number], ([x, y]) => x + y).end(); // => 3
   */
  in<const S extends Shape, Answer>(shape: S, block: (found: Found<S, V>) => Answer): Case<V, R | Answer>;
  /**
   * The same with a guard, which is given what the block would be. If it answers nil or `false`, the next clause is tried.
   * @example
   * caseOf([2, 1]).in([Number, Number], ([x, y]) => x < y, () => "up").else(() => "down"); // => "down"
   */
  in<const S extends Shape, Answer>(
    shape: S,
    guard: (found: Found<S, V>) => unknown,
    block: (found: Found<S, V>) => Answer,
  ): Case<V, R | Answer>;
  /**
   * The answer of the shape that fitted, or else that of this block, which is given the value.
   * @example
   * caseOf(1).in(String, () => "text").else((n) => n + 1); // => 2
   */
  else<Answer>(block: (value: V) => Answer): R | Answer;
  /**
   * The answer of the shape that fitted. If none did, it throws a `NoMatchingPatternError`.
   * @example
   * caseOf(1).in(String, () => "text").end(); // throws NoMatchingPatternError: expected String, but found Integer
   */
  end(): R;
}

/**
 * Ruby's `case value in ...`. Each `.in(shape, block)` is a clause, and the first whose shape fits has its block called
 * with what `destructure` would give. In `.in(shape, guard, block)` the guard must accept that too. Finish with
 * `.else(block)`, whose block is given the value, or with `.end()`, which throws a `NoMatchingPatternError` if nothing
 * fitted. Both return the answer of the block that ran.
 * @example
 * caseOf(parseJson('{"kind": "square", "side": 3}'))
 *   .in({ kind: "circle", r: Number }, ({ r }) => Math.PI * r * r)
 *   .in({ kind: "square", side: Number }, ({ side }) => side * side)
 *   .else(() => 0); // => 9
 */
export function caseOf<V>(value: V): Case<V, never>;
export function caseOf(value: unknown): unknown {
  checkArity(arguments.length, 1);
  return caseAfter(value, deconstructOnce(value), []);
}

/** A case whose shapes so far have failed in these ways, unless one has given an answer. */
function caseAfter(
  value: unknown,
  items: () => Items,
  mismatches: readonly Mismatch[],
  settled?: { answer: unknown },
): Case<unknown, unknown> {
  const clauses: Case<unknown, unknown> = {
    in(...args: unknown[]) {
      const block = requireBlock(splitBlock<[unknown]>(args, 1, 2));
      // A faulty clause throws whatever the value is.
      const fitter = fitterOf(args[0]);
      const guard = args.length > 1 ? args[1] : () => true;
      if (typeof guard !== "function")
        throw new TypeError(`a guard must be a function, not ${describeClass(guard)}`);
      if (settled) return clauses;
      const outcome = fitter(value, items);
      if (outcome.fits && isTruthy(guard(outcome.found)))
        return caseAfter(value, items, [], { answer: block(outcome.found) });
      return caseAfter(value, items, [...mismatches, outcome.fits ? refusedByGuard() : outcome]);
    },
    else(...args: unknown[]) {
      const block = requireBlock(splitBlock<[unknown]>(args, 0));
      return settled ? settled.answer : block(value);
    },
    end() {
      checkArity(arguments.length, 0);
      if (settled) return settled.answer;
      throw noMatchError(mismatches);
    },
  };
  return clauses;
}
