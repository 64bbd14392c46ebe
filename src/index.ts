export { IndifferentHash, RubyHash, RubySet } from "./hash/index.js";
export { Data, type DataClass } from "./data/data.js";
export type { DefaultProc } from "./hash/hash-core.js";
export type { RubyRecord } from "./hash/record.js";
export { symbolRecord } from "./hash/symbol-record.js";
export type { SymbolRecord } from "./hash/symbol-record-types.js";

export type { Returns } from "./enumerable/enumerator/deferred-result.js";
export { Enumerable } from "./enumerable/own-enumerable.js";
export { Enumerator } from "./enumerable/enumerator/enumerator.js";
export type { Lazy } from "./enumerable/enumerator/lazy.js";
export type { ArithmeticSequence } from "./range/arithmetic-sequence.js";
export { range, RubyRange, type RangeOptions } from "./range/range.js";
export { enumerable, type Sequence } from "./enumerable/sequence.js";

export { caseOf, destructure, fits } from "./patterns/destructure.js";
export { pattern } from "./patterns/pattern.js";

export { asJson, type AsJsonOptions } from "./deep/as-json.js";
export { deepDup } from "./deep/dup.js";
export type { Difference } from "./deep/diff.js";
export type { DeepMergeOptions } from "./deep/merge-options.js";
export { deepMerge } from "./deep/merge.js";
export type { DeepMerged } from "./deep/types.js";

export { toJson, type ToJsonOptions } from "./formats/json/generate.js";
export { parseJson, type ParseJsonOptions } from "./formats/json/parse.js";
export { parseRuby, rb, type ParseRubyOptions } from "./formats/ruby/parse.js";
export { prettyInspect, type PrettyInspectOptions } from "./formats/ruby/pretty.js";
export { p, pp, puts } from "./formats/ruby/print.js";

export { isBlank, isPresent, presence } from "./values/scalars/blank.js";
export { toSym } from "./values/calling/coerce.js";
export { compare } from "./values/comparing/compare.js";
export { digAs } from "./values/nesting/dig.js";
export { eql, equals } from "./values/comparing/equality.js";
export { hashCode } from "./values/comparing/hash-code.js";
export { inspect, toS, type InspectOptions } from "./values/printing/inspect.js";
export { isA } from "./values/classes/is-a.js";
export { isTruthy } from "./values/scalars/nil.js";
export { float, RubyFloat } from "./values/scalars/number.js";
export { matches } from "./values/comparing/pattern.js";
export { sym } from "./values/scalars/symbol.js";

export type { Types } from "./nameable-types.js";

export { ParseError } from "./formats/parse-error.js";
export { NoMatchingPatternError, NoMatchingPatternKeyError } from "./patterns/mismatch.js";
export {
  ArgumentError,
  FrozenError,
  IndexError,
  KeyError,
  NestingError,
  RuntimeError,
  SoleItemExpectedError,
  StopIteration,
} from "./errors.js";
