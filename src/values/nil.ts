/** Ruby's `nil`: either of JS's two empty values. */
export type Nil = null | undefined;

export function isNil(value: unknown): value is Nil {
  return value === undefined || value === null;
}

/**
 * Ruby's truth test: only `false` and nil are falsy.
 * @example
 * [0, "", null, false].map(isTruthy); // => [true, true, false, false]
 */
export function isTruthy(value: unknown): boolean {
  return value !== false && value !== undefined && value !== null;
}
