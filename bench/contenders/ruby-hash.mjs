import * as library from "ruby-hash";
import { bulkWorkloads, mixedKeys, WARM_UP_SIZES, warmUpMerge } from "./shared.mjs";

const { deepMerge, enumerable, parseJson, RubyHash } = library;

export function warmUp() {
  for (const size of WARM_UP_SIZES) {
    const keys = mixedKeys(size);
    const hash = size % 2 ? new RubyHash() : RubyHash.withDefault(0);
    for (const key of keys) hash.set(key, hash.get(key) ?? key);
    hash.select((key) => key).transformValues((value) => [value]);
    hash.reject((key) => key).transformValues((value) => value);
    hash.dup().merge(hash, (key) => key);
    hash.merge({ a: 1 }).slice(keys[0], keys[1], keys[4]);
    hash.each(() => {}).each((key) => key);
    hash.map((key) => key);
    hash.groupBy((key) => typeof key).sortBy((type) => type);
    hash.sortBy(() => size);
    enumerable(keys).tally().deepMerge(hash);
    hash.delete(keys[1]);
    while (hash.shift());
  }
  warmUpMerge((a, b) => deepMerge(a, b));
  warmUpMerge((a, b) => deepMerge(a, b, { copy: true }));
  warmUpMerge((a, b) => RubyHash.deepFrom(a).deepMerge(RubyHash.deepFrom(b)));
}

function count(keys) {
  const counts = RubyHash.withDefault(0);
  for (const key of keys) counts.set(key, counts.get(key) + 1);
  return counts;
}

export const workloads = {
  countWords({ text }) {
    const words = text.split(" ");
    return () => count(words);
  },
  integers:
    ({ integers }) =>
    () => {
      const hash = new RubyHash();
      for (const key of integers) hash.set(key, key + 1);
      return integers.reduce((sum, key) => sum + hash.get(key), 0);
    },
  countPoints:
    ({ points }) =>
    () =>
      count(points),
  countRecords({ records }) {
    const keys = records.map((record) => RubyHash.from(record));
    return () => count(keys);
  },
  countObjects:
    ({ records }) =>
    () =>
      count(records),
  small: () => () => {
    let sum = 0;
    for (let i = 0; i < 200_000; i++) {
      const hash = new RubyHash().set("a", i).set("b", 2).set("c", 3).set("d", 4);
      const part = hash.merge(new RubyHash().set("b", 5).set("e", 6)).slice("a", "b", "e");
      sum += part.get("a") + part.get("b") + part.size;
    }
    return sum;
  },
  ...bulkWorkloads((pairs) => RubyHash.from(pairs), {
    select: (hash) => hash.select((_key, value) => value % 2 === 0),
    transformValues: (hash) => hash.transformValues((value) => value + 1),
    dup: (hash) => hash.dup(),
    dupThenSet: (hash) => hash.dup().set("new", 0),
    each(hash) {
      let sum = 0;
      hash.each((_key, value) => {
        sum += value & 7;
      });
      return sum;
    },
    map: (hash) => hash.map((_key, value) => value * 2),
    groupBy: (hash) => hash.groupBy((_key, value) => value % 100),
    sortBy: (hash) => hash.sortBy((_key, value) => value),
    merge: (hash, other) => hash.merge(other, (_key, mine, theirs) => mine + theirs),
  }),
  drain:
    ({ pairs }) =>
    () => {
      const queue = new RubyHash();
      for (const pair of pairs) queue.set(pair[0], pair[1]);
      let sum = 0;
      while (queue.size > 0) sum += queue.shift()[1];
      return sum;
    },
  lru:
    ({ requests }) =>
    () => {
      const cache = new RubyHash();
      for (const key of requests) {
        cache.set(key, (cache.delete(key) ?? 0) + 1);
        if (cache.size > 10_000) cache.shift();
      }
      return cache;
    },
  deepMerge({ trees }) {
    const [a, b] = trees.map((tree) => RubyHash.deepFrom(tree));
    return () => a.deepMerge(b);
  },
  deepMergeObjects:
    ({ trees: [a, b] }) =>
    () =>
      deepMerge(a, b),
  deepMergeCopy:
    ({ trees: [a, b] }) =>
    () =>
      deepMerge(a, b, { copy: true }),
  mergeBy({ rows }) {
    const records = rows.map((row) => RubyHash.from(row));
    return () => enumerable(records).mergeBy("id", (_field, mine, theirs) => mine + theirs);
  },
  parseJson:
    ({ json }) =>
    () =>
      parseJson(json),
};
