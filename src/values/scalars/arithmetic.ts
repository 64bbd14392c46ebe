import { describeOperand } from "../calling/coerce.js";
import { isInteger, numericValue } from "./number.js";

type Operator = "+" | "-" | "*" | "|" | "&";

const ON_BIGINTS: Record<Operator, (a: bigint, b: bigint) => bigint> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "|": (a, b) => a | b,
  "&": (a, b) => a & b,
};

/** Whether Ruby has this operator on the number. A Float has no bitwise ones. */
export function isOperatorOf(number: unknown, name: string): name is Operator {
  return (
    name === "+" || name === "-" || name === "*" || (isInteger(number) && (name === "|" || name === "&"))
  );
}

/** `a` must be a number of some kind. As in `sum`, the result is a bigint only if an operand is. */
export function calculate(a: unknown, operator: Operator, b: unknown): number | bigint {
  const isBitwise = operator === "|" || operator === "&";
  if (isInteger(a) && isInteger(b)) {
    if (typeof a === "bigint" || typeof b === "bigint") return ON_BIGINTS[operator](BigInt(a), BigInt(b));
    // JS's own bitwise operators keep only 32 bits.
    if (isBitwise) return Number(ON_BIGINTS[operator](BigInt(a), BigInt(b)));
  } else if (isBitwise || numericValue(b) === undefined) {
    throw new TypeError(`${describeOperand(b)} can't be coerced into ${isInteger(a) ? "Integer" : "Float"}`);
  }
  if (operator === "+") return Number(a) + Number(b);
  return operator === "-" ? Number(a) - Number(b) : Number(a) * Number(b);
}
