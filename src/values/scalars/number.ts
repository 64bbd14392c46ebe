import { markClass } from "../../class-mark.js";
import { BRAND, kindOf, SHOW_IN_NODE, type Kind } from "../kind.js";

/** A Float with a whole value, such as `1.0`, which a JS number cannot tell from `1`. Made by `float`. */
export class RubyFloat {
  static {
    markClass(this, "Float");
  }

  /**
   * The plain number.
   * @example
   * const two = float(2);
   * two instanceof RubyFloat && two.value; // => 2
   */
  readonly value: number;

  /** @hidden Use `float`. */
  constructor(notForUsers: never);
  /** @internal */
  constructor(value: number);
  constructor(value: number) {
    this.value = value;
    Object.freeze(this);
  }

  /**
   * The plain number.
   * @example
   * float(2).valueOf() + 1; // => 3
   */
  valueOf(): number {
    return this.value;
  }

  /**
   * The number as Ruby writes it.
   * @example
   * `${float(2)}`; // => "2.0"
   */
  toString(): string {
    return formatFloat(this.value);
  }

  /**
   * The plain number, for `JSON.stringify`.
   * @example
   * JSON.stringify([float(2)]); // => "[2]"
   */
  toJSON(): number {
    return this.value;
  }

  /** @internal */
  get [BRAND](): Kind {
    return "float";
  }

  /** @internal */
  [SHOW_IN_NODE](): string {
    return this.toString();
  }
}

/**
 * Makes a Float: `float(1)` is Ruby's `1.0`. A whole number is wrapped in a `RubyFloat`, and any other comes back as it
 * is.
 * @example
 * [float(1), float(1.5)]; // => [1.0, 1.5]
 */
export function float(value: number | RubyFloat): number | RubyFloat {
  const number = numericValue(value);
  if (number === undefined) throw new TypeError(`float takes a number, not ${typeof value}`);
  return Number.isSafeInteger(Number(number)) ? new RubyFloat(Number(number)) : Number(number);
}

export function isInteger(value: unknown): value is number | bigint {
  return typeof value === "bigint" || Number.isSafeInteger(value);
}

/** The value of an Integer or a Float; `undefined` for anything else. */
export function numericValue(value: unknown): number | bigint | undefined {
  if (typeof value === "number" || typeof value === "bigint") return value;
  return kindOf(value) === "float" ? Number(value) : undefined;
}

/** The one spelling of an Integer: a number wherever that is exact. */
export function narrowInteger(value: bigint): number | bigint {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : value;
}

/** Ruby's `Float#to_s`. */
export function formatFloat(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const magnitude = Math.abs(value);
  if (magnitude >= 1e-4 && !Number.isInteger(value)) return String(value);
  if (magnitude >= 1 && magnitude < 1e15) return `${value}.0`;
  const [digits, exponent] = value.toExponential().split("e");
  return `${digits.includes(".") ? digits : `${digits}.0`}e${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
}
