// Immutable.js's OrderedMap, in its mutable mode wherever it has one. It has no dup, since it needs none.
import { fromJS, List, Map as ImmutableMap, OrderedMap } from "immutable";
import { bulkWorkloads, mixedKeys, WARM_UP_SIZES } from "./shared.mjs";

const mutable = () => OrderedMap().asMutable();

function count(keys) {
  const counts = mutable();
  for (const key of keys) counts.set(key, counts.get(key, 0) + 1);
  return counts;
}

function counting(keys) {
  return () => count(keys);
}

export function warmUp() {
  for (const size of WARM_UP_SIZES) {
    const map = count(mixedKeys(size).map((key) => fromJS(key))).asImmutable();
    map
      .filter((value) => value)
      .map((value) => [value])
      .merge(map)
      .forEach(() => {});
  }
}

export const workloads = {
  countWords: ({ text }) => counting(text.split(" ")),
  integers:
    ({ integers }) =>
    () => {
      const map = mutable();
      for (const key of integers) map.set(key, key + 1);
      return integers.reduce((sum, key) => sum + map.get(key), 0);
    },
  countPoints: ({ points }) => counting(points.map((point) => List(point))),
  countRecords: ({ records }) => counting(records.map((record) => ImmutableMap(record))),
  small: () => () => {
    let sum = 0;
    for (let i = 0; i < 200_000; i++) {
      const map = mutable().set("a", i).set("b", 2).set("c", 3).set("d", 4).asImmutable();
      const merged = map.merge(mutable().set("b", 5).set("e", 6));
      const part = mutable();
      for (const key of ["a", "b", "e"]) if (merged.has(key)) part.set(key, merged.get(key));
      sum += part.get("a") + part.get("b") + part.size;
    }
    return sum;
  },
  ...bulkWorkloads(OrderedMap, {
    select: (map) => map.filter((value) => value % 2 === 0),
    transformValues: (map) => map.map((value) => value + 1),
    each(map) {
      let sum = 0;
      map.forEach((value) => {
        sum += value & 7;
      });
      return sum;
    },
    map: (map) =>
      map
        .valueSeq()
        .map((value) => value * 2)
        .toArray(),
    groupBy: (map) => map.groupBy((value) => value % 100),
    sortBy: (map) => map.sortBy((value) => value),
    merge: (map, other) => map.mergeWith((mine, theirs) => mine + theirs, other),
  }),
  deepMerge({ trees }) {
    const [a, b] = trees.map((tree) => fromJS(tree, (_key, value) => value.toOrderedMap()));
    return () => a.mergeDeep(b);
  },
};
