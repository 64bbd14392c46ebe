import { formatFloat } from "../../values/scalars/number.js";

// Ruby's json finds a float's digits with Grisu2. They always read back to the same float, but about one
// time in a thousand they are not the shortest, which JS gives: 1e23 is written 9.999999999999999e+22.

/** The value `significand * 2 ** exponent`. */
interface Binary {
  significand: bigint;
  exponent: number;
}

/** The value `digits * 10 ** exponent`. */
interface Decimal {
  digits: string;
  exponent: number;
}

const powersOfTen: Partial<Record<number, Binary>> = {};

function bitLength(value: bigint): number {
  return value.toString(2).length;
}

/** `10 ** power`, rounded to 64 bits. */
function powerOfTen(power: number): Binary {
  const known = powersOfTen[power];
  if (known) return known;
  const room = 1300;
  const exact =
    power < 0 ? (1n << BigInt(room)) / 10n ** BigInt(-power) : (10n ** BigInt(power)) << BigInt(room);
  const dropped = bitLength(exact) - 64;
  const significand = ((exact >> BigInt(dropped - 1)) + 1n) >> 1n;
  return (powersOfTen[power] = { significand, exponent: dropped - room });
}

function decompose(value: number): Binary {
  const [bits] = new BigUint64Array(Float64Array.of(value).buffer);
  const biased = Number(bits >> 52n);
  const fraction = BigInt.asUintN(52, bits);
  return { significand: biased > 0 ? fraction | (1n << 52n) : fraction, exponent: (biased || 1) - 1075 };
}

/** Every eighth power of ten is a candidate; the one wanted leaves 32 to 60 bits after the point. */
function scalingPower(exponent: number): number {
  let power = Math.trunc((Math.trunc(-(exponent + 87) * Math.log10(2)) + 348) / 8) * 8 - 348;
  while (exponent + powerOfTen(power).exponent + 64 < -60) power += 8;
  while (exponent + powerOfTen(power).exponent + 64 > -32) power -= 8;
  return power;
}

function grisu2(value: number): Decimal {
  const { significand, exponent } = decompose(value);
  const shift = 64 - bitLength(significand);
  const middle = significand << BigInt(shift);
  const halfStep = 1n << BigInt(shift - 1);
  const power = scalingPower(exponent - shift);
  const ten = powerOfTen(power);
  const scale = (number: bigint): bigint => (number * ten.significand + (1n << 63n)) >> 64n;

  // Any decimal between the two bounds reads back as the value.
  let upper = scale(middle + halfStep) - 1n;
  let span = upper - scale(middle - (significand === 1n << 52n ? halfStep / 2n : halfStep)) - 1n;
  let toValue = upper - scale(middle);
  let unit = (10n ** 9n) << BigInt(shift - exponent - ten.exponent - 64);
  let place = 9;
  while (upper % unit > span) {
    if (place-- > 0) unit /= 10n;
    else [upper, span, toValue] = [upper * 10n, span * 10n, toValue * 10n];
  }
  let digits = upper / unit;
  for (let rest = upper % unit; span - rest >= unit && 2n * (toValue - rest) > unit; rest += unit) digits--;
  return { digits: String(digits), exponent: place - power };
}

/** A finite Float as Ruby's json writes it. */
export function jsonFloat(value: number): string {
  // A number with three decimals is never near enough to a bound for Grisu2 to miss it.
  if (Math.abs(value) < 1e11 && Math.round(value * 1000) / 1000 === value) return formatFloat(value);
  if (value < 0) return `-${jsonFloat(-value)}`;
  const { digits, exponent } = grisu2(value);
  const point = digits.length + exponent;
  const magnitude = Math.abs(point - 1);
  if (exponent >= 0 && magnitude < 15) return `${digits}${"0".repeat(exponent)}.0`;
  if (exponent < 0 && (exponent > -7 || magnitude < 10)) {
    return point > 0
      ? `${digits.slice(0, point)}.${digits.slice(point)}`
      : `0.${"0".repeat(-point)}${digits}`;
  }
  return `${digits[0]}${digits.length > 1 ? "." : ""}${digits.slice(1)}e${point > 0 ? "+" : "-"}${magnitude}`;
}
