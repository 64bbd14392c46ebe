import { RubyRange } from "../range/range.js";
import { compare } from "../values/comparing/compare.js";
import { isNil } from "../values/scalars/nil.js";

/** The range between two values that a reader has read, or `undefined` if they do not compare. */
export function rangeFrom(begin: unknown, end: unknown, excludeEnd: boolean): RubyRange | undefined {
  const isValid = isNil(begin) || isNil(end) || compare(begin, end) !== undefined;
  return isValid ? new RubyRange(begin, end, { excludeEnd }) : undefined;
}
