import { className } from "../values/classes/class-name.js";
import { conversionError, describeOperand } from "../values/calling/coerce.js";
import { flatten } from "../values/nesting/flatten.js";
import { isInteger, numericValue } from "../values/scalars/number.js";
import { foldByName } from "./fold.js";
import type { Source } from "./source.js";

type Terms = Source<unknown, [unknown]>;

export function sum(terms: Terms, initial: unknown): unknown {
  if (numericValue(initial) !== undefined) return addNumbers(terms, initial);
  const type = className(initial);
  if (type !== "String" && type !== "Array") return foldByName((visit) => terms.each(visit), [initial], "+");
  const parts: unknown[] = [initial];
  terms.each((term) => {
    if (className(term) !== type) throw conversionError(term, type);
    parts.push(term);
  });
  return type === "String" ? parts.join("") : flatten(parts, 1);
}

/** Adds exactly up to the first Float, and from there with Kahan-Babuska compensation, as Ruby does. */
function addNumbers(terms: Terms, initial: unknown): number | bigint {
  let total = 0;
  // The part of an integer total that a number could not hold.
  let large = 0n;
  let compensation = 0;
  let sawBigint = false;
  let sawFloat = false;
  const add = (term: unknown): void => {
    const value = numericValue(term);
    if (value === undefined) {
      throw new TypeError(`${describeOperand(term)} can't be coerced into ${sawFloat ? "Float" : "Integer"}`);
    }
    const number = Number(value);
    if (sawFloat || !isInteger(term)) {
      const before = sawFloat ? total : Number(large + BigInt(total));
      total = before + number;
      if (Number.isFinite(total)) {
        compensation +=
          Math.abs(before) >= Math.abs(number) ? before - total + number : number - total + before;
      }
      sawFloat = true;
    } else if (value === number && isInteger(total + number)) total += number;
    else {
      large += BigInt(value);
      sawBigint ||= value !== number;
    }
  };
  add(initial);
  terms.each(add);
  if (sawFloat) return total + compensation;
  large += BigInt(total);
  return sawBigint ? large : Number(large);
}
