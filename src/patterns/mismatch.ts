// Why a value does not fit a shape, and the errors that say so.
import { hideDetails, nameErrors } from "../errors.js";
import { className } from "../values/classes/class-name.js";
import { describeType } from "../values/calling/coerce.js";
import { inspect } from "../values/printing/inspect.js";
import { kindOf } from "../values/kind.js";

/** A value does not fit the shape in `destructure`, or fits none in `caseOf`. The message shows no stored value. */
export class NoMatchingPatternError extends Error {
  static {
    nameErrors(this.prototype, "NoMatchingPatternError");
  }
}

/** A hash lacks a key that the shape names. Has the `key`, as the shape writes it. */
export class NoMatchingPatternKeyError extends NoMatchingPatternError {
  static {
    nameErrors(this.prototype, "NoMatchingPatternKeyError");
    hideDetails(this.prototype, ["key"]);
  }

  declare readonly key: unknown;

  constructor(message?: string, details?: { key?: unknown }) {
    super(message);
    Object.assign(this, details);
  }
}

/** Most are never shown, since another shape fits, so the words are put off. */
export interface Mismatch {
  readonly fits: false;
  /** From the innermost step outwards. */
  readonly steps: unknown[];
  readonly missingKey?: string | symbol;
  explain(place: string): string;
}

export function mismatch(wanted: () => string, found: () => string): Mismatch {
  return { fits: false, steps: [], explain: (place) => `expected ${wanted()}${place}, but found ${found()}` };
}

export function wrongValue(wanted: () => string, value: unknown): Mismatch {
  return mismatch(wanted, () => describeClass(value));
}

export function missingKey(key: string | symbol): Mismatch {
  return {
    fits: false,
    steps: [],
    missingKey: key,
    explain: (place) => `key not found${place}: ${inspect(key)}`,
  };
}

export function refusedByGuard(): Mismatch {
  return { fits: false, steps: [], explain: () => "guard clause does not return true" };
}

/** The same mismatch, seen from the container that has the value under `step`. */
export function under(step: unknown, inner: Mismatch): Mismatch {
  inner.steps.push(step);
  return inner;
}

/** Tells apart what Ruby has one class for, since `Number` and `RubyHash` as shapes do. */
export function describeClass(value: unknown): string {
  const kind = kindOf(value);
  if (kind === "object") return "a plain object";
  if (kind === "map") return "a Map";
  if (kind === "nativeSet") return "a native Set";
  if (kind === "float") return "a RubyFloat";
  if (typeof value === "bigint") return "a bigint";
  return typeof value === "boolean" ? className(value) : describeType(value);
}

/** The error for a value that has failed each of the shapes. As in Ruby, only a sole shape blames a key. */
export function noMatchError(mismatches: readonly Mismatch[]): NoMatchingPatternError {
  const reasons = mismatches.map(({ steps, explain }) =>
    explain(steps.length > 0 ? ` at ${inspect([...steps].reverse())}` : ""),
  );
  if (mismatches.length !== 1)
    return new NoMatchingPatternError(["no shape fits", ...new Set(reasons)].join("; "));
  const key = mismatches[0].missingKey;
  return key === undefined
    ? new NoMatchingPatternError(reasons[0])
    : new NoMatchingPatternKeyError(reasons[0], { key });
}
