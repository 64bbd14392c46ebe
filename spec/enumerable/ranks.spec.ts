// Sorting orders most keys by a rank, without comparing them. It must agree with `compare`.
import fc from "fast-check";
import { compare, enumerable } from "../../src";

const number = fc.constantFrom(0, -0, 1, -1, 1.5, Infinity);
const text = fc.constantFrom("", "a", "abc", "abc\0", "abcd", "abce", "\uffff", "😀");
const KEYS = {
  "a number and a text": fc.tuple(number, text),
  "a text and a number": fc.tuple(text, number),
  "numbers, of any count": fc.array(number, { maxLength: 3 }),
  "two numbers and a text": fc.tuple(number, number, text),
  "a number and a bigint or number": fc.tuple(number, fc.constantFrom(1n, 2, 2n ** 70n)),
};

it.each(Object.entries(KEYS))("sorts stably by %s", (_name, key) => {
  const agrees = fc.property(fc.array(key, { maxLength: 30, size: "max" }), (keys) => {
    const places = keys.map((_key, i) => i);
    const keyAt = (i) => keys[i];
    expect([enumerable(places).sortBy(keyAt), enumerable(places).maxBy(3, keyAt)]).toEqual([
      places.toSorted((a, b) => compare(keys[a], keys[b])),
      places.toSorted((a, b) => compare(keys[b], keys[a])).slice(0, 3),
    ]);
  });
  fc.assert(agrees, { seed: 1, numRuns: 200 });
});
