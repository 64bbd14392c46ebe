import { className } from "../classes/class-name.js";
import { fieldOf } from "./field.js";
import { inspect } from "../printing/inspect.js";
import { checkClass, isA, type Class, type InstanceOf } from "../classes/is-a.js";
import { isContainer, isObject, kindOf, methodOf } from "../kind.js";
import { isNil } from "../scalars/nil.js";

type Dig = (...path: unknown[]) => unknown;

/**
 * Ruby's `dig`, from the step `from` of the path on. A value with a `dig` of its own takes over the rest of the
 * path, unless that method is `plainDig`, which would only come back here.
 */
export function dig(start: unknown, path: readonly unknown[], from: number, plainDig?: unknown): unknown {
  let value = start;
  for (let step = from; step < path.length; step++) {
    if (isNil(value)) return undefined;
    if (kindOf(value) === "hash") {
      const hash = value as { dig: Dig; get(key: unknown): unknown };
      if (hash.dig !== plainDig) return hash.dig(...path.slice(step));
      value = hash.get(path[step]);
      continue;
    }
    const own = methodOf(value, "dig");
    if (own) return own(...path.slice(step));
    if (!isContainer(value)) throw new TypeError(`${className(value)} does not have #dig method`);
    value = fieldOf(value, path[step]);
  }
  return value;
}

/**
 * `dig` for data whose types are not known, such as a parsed file. It gives a value of the class that you name, or
 * throws a `TypeError`. With no path it checks the value itself.
 * @example
 * const config = parseJson('{"db": {"port": 5432}}');
 * digAs(Number, config, "db", "port") + 1; // => 5433
 * digAs(String, config, "db", "host"); // throws TypeError: expected String at ["db", "host"], but found nil
 */
export function digAs<C extends Class>(type: C, data: unknown, ...path: unknown[]): InstanceOf<C> {
  checkClass(type);
  const expected = (): string => `expected ${type.name}${path.length > 0 ? ` at ${inspect(path)}` : ""}`;
  let value: unknown;
  try {
    value = dig(data, path, 0);
  } catch (cause) {
    if (!(cause instanceof TypeError)) throw cause;
    throw new TypeError(`${expected()}, but could not get there: ${cause.message}`, { cause });
  }
  if (isA(value, type)) return value;
  throw new TypeError(`${expected()}, but found ${describe(value)}`);
}

/** What a container holds is left out: it may be large, or secret. */
function describe(value: unknown): string {
  const kind = kindOf(value);
  if (kind === "object") return "a plain object";
  if (kind === "map") return "a Map";
  if (kind === "float") return `the RubyFloat ${inspect(value)}`;
  if (isObject(value)) return `an instance of ${className(value)}`;
  if (typeof value === "bigint") return `the bigint ${value}`;
  return isNil(value) || typeof value === "boolean"
    ? inspect(value)
    : `the ${className(value)} ${inspect(value)}`;
}
