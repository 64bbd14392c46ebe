/** Ruby's `nil`: either of JS's two empty values. */
export type Nil = null | undefined;

/** What is left of `unknown` once it is truthy. Any other type needs nothing more. */
type IfUnknown<T> = unknown extends T ? true | number | bigint | string | symbol | object : unknown;

export function isNil(value: unknown): value is Nil {
  return value === undefined || value === null;
}

/**
 * Ruby's truth test: only `false` and nil are falsy. After `if (isTruthy(x))`, TypeScript knows that `x` is neither.
 * @example
 * [0, "", null, false].map(isTruthy); // => [true, true, false, false]
 */
export function isTruthy<T>(value: T): value is Exclude<T, false | Nil> & IfUnknown<T> {
  return value !== false && value !== undefined && value !== null;
}
