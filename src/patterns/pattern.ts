// The shapes that Ruby has syntax for, and JavaScript has not.
import { ArgumentError } from "../errors.js";
import { RubyHash } from "../hash/index.js";
import { checkArity } from "../values/calling/coerce.js";
import { checkClass, isA, type Class, type InstanceOf } from "../values/classes/is-a.js";
import { inspect } from "../values/printing/inspect.js";
import { isNil } from "../values/scalars/nil.js";
import { isInteger } from "../values/scalars/number.js";
import { isHash, kindOf, type PlainObject } from "../values/kind.js";
import { list } from "../values/calling/options.js";
import { viewOf } from "../values/views/view-of.js";
import { describeClass, under, wrongValue, type Mismatch } from "./mismatch.js";
import {
  describeShape,
  fit,
  fitterOf,
  hashFitter,
  ShapePattern,
  type Fitter,
  type Outcome,
} from "./shape.js";
import type { Found, HashShape, Itself, Optional, Rest, Shape, StandingFor } from "./types.js";

/**
 * The helpers for the shapes of `destructure` and `caseOf`. What they make is also a pattern for `matches` and `grep`.
 * @example
 * enumerable([[1], ["a"], 2]).grep(pattern.listOf(Number)); // => [[1]]
 */
export const pattern: {
  /**
   * Ruby's `_`: it fits any value, nil too. Where TypeScript knows the type of the value there, it keeps that type.
   * @example
   * destructure({ id: null, pin: 7 }, { id: pattern.any }); // => {"id" => nil}
   */
  readonly any: Itself<unknown>;
  /**
   * Ruby's `Integer`: it fits a safe whole `number`, or a `bigint`.
   * @example
   * [1, 2n, 2.5, float(3)].map((n) => fits(n, pattern.integer)); // => [true, true, false, false]
   */
  readonly integer: Itself<number | bigint>;
  /**
   * It fits a `number` or a `RubyFloat`, such as the `2.0` that `keepFloats` keeps, and finds a plain `number`.
   * @example
   * destructure([float(2)], [pattern.number])[0] * 1.5; // => 3
   */
  readonly number: ShapePattern<number>;
  /**
   * Ruby's `*`: in an array shape, it stands for any number of items. They stay in their places in what is found. In a
   * hash shape it is Ruby's `**rest`: its name is no key, and finds a `RubyHash` of the other entries. A shape may have
   * only one.
   * @example
   * const [command, ...words] = destructure(["add", 1, 2], [String, pattern.rest]);
   * [command.toUpperCase(), words]; // => ["ADD", [1, 2]]
   * destructure({ id: 1, a: 2 }, { id: Number, others: pattern.rest }).others; // => {"a" => 2}
   */
  readonly rest: Rest;
  /**
   * Ruby's `a | b`: it finds what the first shape that fits finds.
   * @example
   * destructure({ port: null }, { port: pattern.oneOf(Number, null) }).port ?? 80; // => 80
   */
  oneOf<const Shapes extends readonly Shape[]>(...shapes: Shapes): StandingFor<Shapes[number]>;
  /**
   * It fits nil, a missing key, and whatever the shape fits. For the first two it finds `undefined`, so that a default
   * applies.
   * @example
   * const { port = 80 } = destructure({ host: "x" }, { port: pattern.optional(Number) });
   * port; // => 80
   */
  optional<const S extends Shape>(shape: S): Optional<S>;
  /**
   * Ruby's `Point(x:, y:)` and `Point[x, y]`: it fits an instance of the class that also fits the shape, and finds what
   * the shape finds.
   * @example
   * class Point extends Data.define("x", "y")<[number, number]> {}
   * destructure(new Point(1, 2), pattern.instance(Point, { y: pattern.any })).y + 1; // => 3
   */
  instance<C extends Class, const S extends Shape>(type: C, shape: S): ShapePattern<Found<S, InstanceOf<C>>>;
  /**
   * Ruby's `**nil`: it fits a hash that has these keys and no others.
   * @example
   * destructure({ x: 1, y: 2 }, pattern.exact({ x: Number }));
   * // throws NoMatchingPatternError: expected no other key, but found "y"
   */
  exact<const S extends HashShape | Record<string, unknown>>(shape: S): StandingFor<S>;
  /**
   * It fits an array of any length whose items all fit the shape.
   * @example
   * destructure(parseJson('[{"kg": 2}, {"kg": 3}]'), pattern.listOf({ kg: Number })).map(({ kg }) => kg * 2); // => [4, 6]
   */
  listOf<const S extends Shape>(item: S): StandingFor<S[]>;
  /**
   * It fits a hash of any kind whose keys and values all fit the two shapes, and finds a new `RubyHash`.
   * @example
   * destructure({ tea: 3, jam: 5 }, pattern.hashOf(String, Number)).sum((_name, n) => n); // => 8
   */
  hashOf<const K extends Shape, const V extends Shape>(
    key: K,
    value: V,
  ): ShapePattern<RubyHash<Found<K>, Found<V>>>;
} = Object.freeze({
  any: new ShapePattern(() => "any", fit),
  integer: new ShapePattern<number | bigint>(() => "Integer", fitInteger),
  number: new ShapePattern<number>(() => "number", fitNumber),
  rest: new ShapePattern(() => "rest", undefined) as Rest,
  oneOf: (...shapes) => helper("oneOf", shapes, 1, Infinity, oneOfFitter),
  optional: (...shapes) => helper("optional", shapes, 1, 1, optionalFitter),
  instance: (...shapes) => helper("instance", shapes, 2, 2, instanceFitter),
  exact: (...shapes) => helper("exact", shapes, 1, 1, exactFitter),
  listOf: (...shapes) => helper("listOf", shapes, 1, 1, listFitter),
  hashOf: (...shapes) => helper("hashOf", shapes, 2, 2, entriesFitter),
} satisfies typeof pattern);

function helper<T>(
  name: string,
  shapes: readonly unknown[],
  least: number,
  most: number,
  toFitter: (...shapes: unknown[]) => Fitter,
): ShapePattern<T> {
  checkArity(shapes.length, least, most);
  return new ShapePattern(() => `${name}(${list(shapes)})`, toFitter(...shapes));
}

function fitInteger(value: unknown): Outcome {
  return isInteger(value) ? fit(value) : wrongValue(() => "Integer", value);
}

function fitNumber(value: unknown): Outcome {
  const isNumber = typeof value === "number" || kindOf(value) === "float";
  return isNumber ? fit(Number(value)) : wrongValue(() => "a number", value);
}

function optionalFitter(shape: unknown): Fitter {
  const fitPresent = fitterOf(shape);
  const fitter: Fitter = (value, items) => (isNil(value) ? fit(undefined) : fitPresent(value, items));
  return Object.assign(fitter, { isOptional: true });
}

function instanceFitter(type: unknown, shape: unknown): Fitter {
  checkClass(type);
  const fitShape = fitterOf(shape);
  return (value, items) =>
    isA(value, type as Class) ? fitShape(value, items) : wrongValue(() => inspect(type), value);
}

function oneOfFitter(...shapes: unknown[]): Fitter {
  const fitters = shapes.map((shape) => fitterOf(shape));
  return (value, items) => {
    let last: Mismatch | undefined;
    for (const fitter of fitters) {
      const outcome = fitter(value, items);
      if (outcome.fits) return outcome;
      last = outcome;
    }
    // Ruby blames the last alternative. That helps only if the value got some way into it.
    if (last && (last.steps.length > 0 || last.missingKey !== undefined)) return last;
    return wrongValue(() => shapes.map(describeShape).join(" or "), value);
  };
}

function exactFitter(shape: unknown): Fitter {
  if (kindOf(shape) === "object") return hashFitter(shape as PlainObject, true);
  throw new ArgumentError(`pattern.exact takes a plain object, not ${describeClass(shape)}`);
}

function listFitter(item: unknown): Fitter {
  const fitItem = fitterOf(item);
  return (value) => {
    if (!Array.isArray(value)) return wrongValue(() => "an array", value);
    const found: unknown[] = Array.from(value);
    for (let index = 0; index < found.length; index++) {
      const outcome = fitItem(found[index]);
      if (!outcome.fits) return under(index, outcome);
      found[index] = outcome.found;
    }
    return fit(found);
  };
}

function entriesFitter(keyShape: unknown, valueShape: unknown): Fitter {
  const fitKey = fitterOf(keyShape);
  const fitValue = fitterOf(valueShape);
  return (hash) => {
    if (!isHash(hash)) return wrongValue(() => "a hash", hash);
    const view = viewOf(hash);
    const entries = view.snapshot();
    const found = new RubyHash();
    if (view.comparesByIdentity) found.compareByIdentity();
    for (let i = 0; i < entries.length; i += 2) {
      const key = fitKey(entries[i]);
      if (!key.fits) return wrongValue(() => `${describeShape(keyShape)} as each key`, entries[i]);
      const value = fitValue(entries[i + 1]);
      if (!value.fits) return under(entries[i], value);
      found.set(key.found, value.found);
    }
    return fit(found);
  };
}
