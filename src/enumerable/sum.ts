import { className } from "../values/class-name.js";
import { conversionError, describeOperand } from "../values/coerce.js";
import { isInteger, numericValue } from "../values/number.js";
import type { Source } from "./source.js";

export function sum(terms: Source<unknown, [unknown]>, initial: unknown): unknown {
  if (typeof initial === "string") return joinStrings(terms, initial);
  if (Array.isArray(initial)) return joinArrays(terms, initial);
  if (numericValue(initial) === undefined) throw new TypeError(`cannot add to ${className(initial)}`);
  const total = new Total();
  total.add(initial);
  terms.each((term) => total.add(term));
  return total.result();
}

function joinStrings(terms: Source<unknown, [unknown]>, initial: string): string {
  let text = initial;
  terms.each((term) => {
    if (typeof term !== "string") throw conversionError(term, "String");
    text += term;
  });
  return text;
}

function joinArrays(terms: Source<unknown, [unknown]>, initial: readonly unknown[]): unknown[] {
  const items = initial.slice();
  terms.each((term) => {
    if (!Array.isArray(term)) throw conversionError(term, "Array");
    for (const item of term) items.push(item);
  });
  return items;
}

/** Adds exactly up to the first Float, and from there with Kahan-Babuska compensation, as Ruby does. */
class Total {
  private small = 0;
  /** The part of an integer total that a number could not hold. */
  private large = 0n;
  private sawBigint = false;
  private isFloat = false;
  private compensation = 0;

  add(term: unknown): void {
    const value = numericValue(term);
    if (value === undefined) {
      throw new TypeError(
        `${describeOperand(term)} can't be coerced into ${this.isFloat ? "Float" : "Integer"}`,
      );
    }
    if (this.isFloat || !isInteger(term)) return this.addFloat(Number(value));
    if (typeof value === "number" && Number.isSafeInteger(this.small + value)) this.small += value;
    else this.large += BigInt(value);
    this.sawBigint ||= typeof value === "bigint";
  }

  private addFloat(value: number): void {
    const before = this.isFloat ? this.small : Number(this.exact());
    const after = before + value;
    if (Number.isFinite(after)) {
      this.compensation +=
        Math.abs(before) >= Math.abs(value) ? before - after + value : value - after + before;
    }
    this.small = after;
    this.isFloat = true;
  }

  private exact(): bigint {
    return this.large + BigInt(this.small);
  }

  result(): number | bigint {
    if (this.isFloat) return this.small + this.compensation;
    return this.sawBigint ? this.exact() : Number(this.exact());
  }
}
