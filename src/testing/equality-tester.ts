import { eql, equals, sameObjects } from "../values/comparing/equality.js";
import { isContainer, isInstanceKind, kindOf, methodOf } from "../values/kind.js";
import { isMatcher } from "./matchers.js";

/** A range is here because a runner would compare two by iterating, perhaps for ever. */
function isOurs(value: unknown): boolean {
  const kind = kindOf(value);
  return kind === "hash" || kind === "set" || kind === "range";
}

type Rule = (a: unknown, b: unknown) => boolean;

type Tester = (this: Runner | undefined, a: unknown, b: unknown, testers: Tester[]) => boolean | undefined;

/** What Jest and Vitest give a tester as `this`. */
interface Runner {
  equals?(a: unknown, b: unknown, testers: Tester[]): boolean;
}

/** Ruby would compare a `URL`, an `Error` or another instance with no `equals` by identity. */
function areForRunner(values: unknown[]): boolean {
  return (
    values.some((value) => isInstanceKind(kindOf(value))) &&
    !values.some((value) => isOurs(value) || methodOf(value, "equals"))
  );
}

/** The testers that Jest and Vitest add after the user's. They would overrule Ruby on maps, sets and classes. */
const RUNNERS_OWN = /^(iterable|type|sparseArray|arrayBuffer|subset)Equality/;

function usersTesters(testers: Tester[]): Tester[] {
  const end = testers.findIndex((tester) => RUNNERS_OWN.test(tester.name));
  return end < 0 ? testers : testers.slice(0, end);
}

function ruleFor(runner: Runner | undefined, testers: Tester[]): Rule {
  const users = usersTesters(testers);
  return function same(a, b) {
    if (a === b) return true;
    if (isMatcher(b)) return Boolean(b.asymmetricMatch(a));
    if (isMatcher(a)) return Boolean(a.asymmetricMatch(b));
    if (areForRunner([a, b])) return runner?.equals?.(a, b, testers) ?? false;
    // This very tester is among them, perhaps in a wrapper, and would come back here for one of ours.
    for (const tester of isOurs(a) || isOurs(b) ? [] : users) {
      const verdict = tester.call(runner, a, b, testers);
      if (verdict !== undefined) return verdict;
    }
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
  testers?: unknown,
): boolean | undefined {
  if (isMatcher(actual) || isMatcher(expected) || !(isOurs(actual) || isOurs(expected))) return undefined;
  // As the customizer of lodash's isEqualWith, it is given a key in that place.
  return ruleFor(this, Array.isArray(testers) ? testers : [])(actual, expected);
}
