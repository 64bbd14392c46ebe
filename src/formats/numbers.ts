import { float, narrowInteger, type RubyFloat } from "../values/scalars/number.js";

/** An Integer from digits with an optional sign and `0x`, `0o` or `0b`. */
export function integerFrom(literal: string): number | bigint {
  const digits = literal.replace(/^[-+]/, "");
  const approximate = Number(digits);
  const magnitude = Number.isSafeInteger(approximate) ? approximate : narrowInteger(BigInt(digits));
  return literal[0] === "-" && magnitude !== 0 ? -magnitude : magnitude;
}

export function floatFrom(value: number, keepFloats: boolean | undefined): number | RubyFloat {
  return keepFloats ? float(value) : value;
}
