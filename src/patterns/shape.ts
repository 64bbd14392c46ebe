// Turns a shape into a function that takes values apart. All of a shape is checked before any value is.
import { markClass } from "../class-mark.js";
import { ArgumentError } from "../errors.js";
import { sharedSymbol } from "../process-wide.js";
import { inspect } from "../values/printing/inspect.js";
import { isA, isClass } from "../values/classes/is-a.js";
import { kindOf, type PlainObject } from "../values/kind.js";
import { matcher } from "../values/comparing/pattern.js";
import { Trail } from "../values/nesting/trail.js";
import { ownKeys, setOwn } from "../values/views/entries.js";
import {
  deconstruct,
  deconstructKeys,
  deconstructOnce,
  entryNamed,
  otherEntries,
  otherEntry,
  type Entry,
  type Items,
} from "./deconstruct.js";
import { mismatch, missingKey, under, wrongValue, type Mismatch } from "./mismatch.js";

export type Outcome = { readonly fits: true; readonly found: unknown } | Mismatch;

export interface Fitter {
  /** `items` gives what the value deconstructs to, where that is to be asked only once. */
  (value: unknown, items?: () => Items): Outcome;
  /** Whether it takes a missing key for nil. */
  readonly isOptional?: boolean;
}

/** Shared, so that the ESM and CommonJS copies can use each other's patterns. */
const FITTER: unique symbol = sharedSymbol("fitter");

/** A shape that a helper in `pattern` has made. `T` is the type of what it finds. */
export class ShapePattern<out T = unknown> {
  static {
    markClass(this, "ShapePattern");
  }

  /** @hidden It exists only in the types. */
  declare readonly "~found": T;
  /** @internal `pattern.rest` has none, since it stands for no one value. */
  readonly [FITTER]: Fitter | undefined;
  /** @internal */
  readonly inspect: () => string;

  /** @internal */
  constructor(describe: () => string, fitter: Fitter | undefined) {
    this[FITTER] = fitter;
    this.inspect = describe;
    Object.freeze(this);
  }

  /** Whether the value fits, which lets `matches` and `grep` take the pattern. */
  "==="(value: unknown): boolean {
    return match(value, this).fits;
  }
}

export function fit(found: unknown): Outcome {
  return { fits: true, found };
}

export function match(value: unknown, shape: unknown): Outcome {
  return fitterOf(shape)(value, deconstructOnce(value));
}

export function fitterOf(shape: unknown, trail: Trail = new Trail()): Fitter {
  if (kindOf(shape) === "object") return hashFitter(shape as PlainObject, false, trail);
  if (Array.isArray(shape)) return arrayFitter(shape, trail);
  if (!isPattern(shape)) return valueFitter(shape);
  const fitter = shape[FITTER];
  if (fitter === undefined)
    throw new ArgumentError("pattern.rest can only stand in an array shape or a hash shape");
  return fitter;
}

/** A shape as a message names it. */
export function describeShape(shape: unknown): string {
  if (typeof shape !== "function" || isClass(shape)) return inspect(shape);
  return `what the function ${shape.name && `${shape.name} `}accepts`;
}

function valueFitter(shape: unknown): Fitter {
  // Unlike in `matches`, Number leaves out a bigint and a RubyFloat, so that what is found is a number.
  const accepts = shape === Number ? (value: unknown) => isA(value, Number) : matcher(shape);
  return (value) => (accepts(value) ? fit(value) : wrongValue(() => describeShape(shape), value));
}

export function hashFitter(shape: PlainObject, isExact: boolean, trail: Trail = new Trail()): Fitter {
  const keys = ownKeys(shape);
  const names = keys.filter((name) => !isRest(shape[name]));
  if (keys.length > names.length + (isExact ? 0 : 1))
    throw new ArgumentError(
      `${isExact ? "an exact shape can have no" : "a hash shape can have only one"} pattern.rest`,
    );
  const restName = keys.find((name) => isRest(shape[name]));
  const fitters = innerFitters(
    shape,
    names.map((name) => shape[name]),
    trail,
  );
  const refusesOthers = isExact || keys.length === 0;
  return (value) => {
    const hash = deconstructKeys(value, refusesOthers || restName !== undefined ? undefined : names);
    if (hash === undefined) return wrongValue(() => "a hash", value);
    // As in Ruby, every key is looked for before any value is tested.
    const entries: Entry[] = [];
    const values: unknown[] = [];
    for (let i = 0; i < names.length; i++) {
      const entry = entryNamed(hash, names[i]);
      if (entry !== undefined) entries.push(entry);
      else if (!fitters[i].isOptional) return missingKey(names[i]);
      values.push(entry?.value);
    }
    const found: PlainObject = {};
    for (let i = 0; i < names.length; i++) {
      const outcome = fitters[i](values[i]);
      if (!outcome.fits) return under(names[i], outcome);
      setOwn(found, names[i], outcome.found);
    }
    if (restName !== undefined) setOwn(found, restName, otherEntries(hash, entries));
    const other = refusesOthers ? otherEntry(hash, entries) : undefined;
    return other
      ? mismatch(
          () => "no other key",
          () => inspect(other.key),
        )
      : fit(found);
  };
}

function arrayFitter(shape: readonly unknown[], trail: Trail): Fitter {
  const fixed = Array.from(shape).filter((item) => !isRest(item));
  if (shape.length > fixed.length + 1)
    throw new ArgumentError("an array shape can have only one pattern.rest");
  const restAt = shape.findIndex(isRest);
  const fitters = innerFitters(shape, fixed, trail);
  return (value, itemsOnce) => {
    const items = itemsOnce ? itemsOnce() : deconstruct(value);
    if (items === undefined) return wrongValue(() => "an array", value);
    const spare = items.length - fitters.length;
    if (restAt < 0 ? spare !== 0 : spare < 0)
      return mismatch(
        () => `a length of ${fitters.length}${restAt < 0 ? "" : " or more"}`,
        () => `${items.length}`,
      );
    const found = Array.from(items);
    for (let i = 0; i < fitters.length; i++) {
      const index = i < restAt ? i : i + spare;
      const outcome = fitters[i](found[index]);
      if (!outcome.fits) return under(index, outcome);
      found[index] = outcome.found;
    }
    return fit(found);
  };
}

function innerFitters(container: object, shapes: readonly unknown[], trail: Trail): Fitter[] {
  trail.descend(container);
  const fitters = shapes.map((shape) => fitterOf(shape, trail));
  trail.leave();
  return fitters;
}

function isRest(shape: unknown): boolean {
  return isPattern(shape) && shape[FITTER] === undefined;
}

function isPattern(shape: unknown): shape is ShapePattern {
  return isA(shape, ShapePattern);
}
