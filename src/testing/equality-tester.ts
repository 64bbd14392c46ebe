import { eql, equals, sameObjects } from "../values/comparing/equality.js";
import { isContainer, isInstanceKind, kindOf, methodOf } from "../values/kind.js";
import { isMatcher } from "./matchers.js";

/** A range is here because a runner would compare two by iterating, perhaps for ever. */
function isOurs(value: unknown): boolean {
  const kind = kindOf(value);
  return kind === "hash" || kind === "set" || kind === "range";
}

type Rule = (a: unknown, b: unknown) => boolean;

/** What Jest and Vitest give a tester as `this`. */
interface Runner {
  equals?(a: unknown, b: unknown, testers: unknown[]): boolean;
}

/** Ruby would compare a `URL`, an `Error` or another instance with no `equals` by identity. */
function areForRunner(values: unknown[]): boolean {
  return (
    values.some((value) => isInstanceKind(kindOf(value))) &&
    !values.some((value) => isOurs(value) || methodOf(value, "equals"))
  );
}

function ruleWith(askRunner: Rule): Rule {
  return function same(a, b) {
    if (a === b) return true;
    if (isMatcher(b)) return Boolean(b.asymmetricMatch(a));
    if (isMatcher(a)) return Boolean(a.asymmetricMatch(b));
    if (areForRunner([a, b])) return askRunner(a, b);
    // eql adds NaN, which in Ruby equals itself inside a hash.
    return isContainer(a) ? sameObjects(a, b, same) : equals(a, b) || (a !== a && eql(a, b));
  };
}

/**
 * For `expect.addEqualityTesters` in Jest and Vitest. It makes `toEqual` Ruby's `==` wherever it meets a `RubyHash`, a
 * `RubySet` or a range, and leaves other values to the runner. Matchers such as `expect.any(Number)` work as values.
 * @example
 * equalityTester(RubyHash.of("a", 1, "b", 2), RubyHash.of("b", 2, "a", 1)); // => true
 */
export function equalityTester(actual: unknown, expected: unknown): boolean | undefined;
export function equalityTester(
  this: Runner | undefined,
  actual: unknown,
  expected: unknown,
  testers: unknown[] = [],
): boolean | undefined {
  if (isMatcher(actual) || isMatcher(expected) || !(isOurs(actual) || isOurs(expected))) return undefined;
  return ruleWith((a, b) => this?.equals?.(a, b, testers) ?? false)(actual, expected);
}
