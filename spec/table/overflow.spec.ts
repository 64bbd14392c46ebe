// A fresh process matters: a function that has never run needs stack to be compiled.
import { inFreshProcess } from "../support/fresh-process";

it.each(["each", "map", "deleteIf", "transformValuesInPlace", "mergeInPlace"])(
  "a stack overflow inside %s leaves the hash unlocked",
  (method) => {
    const outcome = inFreshProcess(({ RubyHash }, name) => {
      const hash = RubyHash.from({ a: 1 });
      const recurse = () => (name === "mergeInPlace" ? hash[name]({ a: 1 }, recurse) : hash[name](recurse));
      try {
        recurse();
      } catch (error) {
        return [error.name, hash.set("b", 2).size];
      }
    }, method);
    expect(outcome).toEqual(["RangeError", 2]);
  },
);

it.each([
  ["eql", false],
  ["equals", false],
  ["compare", -1],
  ["inspect", "[[1]]"],
  ["hashCode", true],
])("a stack overflow inside %s leaves no trace in the next call", (name, expected) => {
  const answer = inFreshProcess((library, rule) => {
    const [a, b] = [[[1]], [[2]]];
    const ask = () => (rule === "inspect" ? library.inspect(a) : library[rule](a, b));
    // Tries the call at every depth on the way back from an overflow, so that it fails at each of its steps.
    const dive = () => {
      try {
        dive();
      } catch {
        ask();
      }
    };
    dive();
    return rule === "hashCode" ? ask() === library.hashCode([[1]]) : ask();
  }, name);
  expect(answer).toBe(expected);
});
