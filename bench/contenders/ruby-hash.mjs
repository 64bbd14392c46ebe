import * as library from "ruby-hash";
import { bulkWorkloads, mixedKeys, neighbours, WARM_UP_SIZES, warmUpMerge } from "./shared.mjs";

const { deepMerge, enumerable, parseJson, RubyHash, RubySet, sym, symbolRecord, toJson } = library;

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
    count(keys);
    hash.delete(keys[1]);
    while (hash.shift());
  }
  warmUpMerge((a, b) => deepMerge(a, b));
  warmUpMerge((a, b) => deepMerge(a, b, { copy: true }));
  warmUpMerge((a, b) => RubyHash.deepFrom(a).deepMerge(RubyHash.deepFrom(b)));
}

function count(keys) {
  const counts = RubyHash.withDefault(0);
  for (const key of keys) counts.increment(key);
  return counts;
}

/** V8 joins the pieces of a string only when it is first read, and that belongs to the job. */
function flattened(text) {
  return text.indexOf("\0") < 0 ? text : "";
}

function salesReport(rows, [region, units, price]) {
  return () =>
    enumerable(rows)
      .groupBy((row) => row.get(region))
      .transformValues((same) => enumerable(same).sum((row) => row.get(units) * row.get(price)))
      .sortBy((name, total) => [-total, name]);
}

/** With only one block, V8 would never make the pairs at all. */
function injection(pairs) {
  const hash = RubyHash.from(pairs);
  const blocks = [(sum, [, value]) => sum + (value & 7), (most, [key]) => Math.max(most, key.length)];
  return () => Array.from({ length: 20 }, (_, i) => hash.inject(0, blocks[i % 2]));
}

export const workloads = {
  countWords({ text }) {
    const words = text.split(" ");
    return () => count(words);
  },
  countWordsByHand({ text }) {
    const words = text.split(" ");
    return () => {
      const counts = RubyHash.withDefault(0);
      for (const word of words) counts.set(word, counts.get(word) + 1);
      return counts;
    };
  },
  tally({ text }) {
    const words = text.split(" ", 200_000);
    return () => enumerable(words).tally();
  },
  uniq({ text }) {
    const words = text.split(" ", 200_000);
    return () => enumerable(words).uniq();
  },
  literals: () => () => {
    let sum = 0;
    for (let i = 0; i < 200_000; i++) {
      const hash = RubyHash.from({ id: i, name: "x", age: 3, admin: false });
      sum += hash.get("id") + hash.size;
    }
    return sum;
  },
  options: () => () => {
    const defaults = RubyHash.from({ host: "x", port: 80, retries: 3, timeout: 5, verbose: false });
    let sum = 0;
    for (let i = 0; i < 200_000; i++) sum += defaults.merge({ port: i, verbose: true }).fetch("port");
    return sum;
  },
  dig({ trees: [tree] }) {
    const hash = RubyHash.deepFrom(tree).get("key0");
    const keys = hash.keys();
    return () => {
      let sum = 0;
      for (let i = 0; i < 300_000; i++) sum += hash.dig(keys[i & 7], keys[(i >> 3) & 7], keys[(i >> 6) & 7]);
      return sum;
    };
  },
  equals({ pairs }) {
    const [a, b] = [pairs, pairs.toReversed()].map((list) => RubyHash.from(list));
    return () => a.equals(b);
  },
  min({ pairs }) {
    const numbers = RubyHash.from(pairs).eachValue();
    return () => numbers.min(100);
  },
  symbolRows({ sales }) {
    const rows = sales.map((sale) => RubyHash.from(sale).symbolizeKeys());
    return salesReport(rows, ["region", "units", "price"].map(sym));
  },
  symbolRecords: ({ sales }) => salesReport(sales.map(symbolRecord), ["region", "units", "price"]),
  inject: ({ pairs }) => injection(pairs),
  injectAfterSort({ pairs, integers }) {
    const large = enumerable(integers).toH((n) => [n, -n]);
    const kept = [
      large.sortBy((_key, value) => value),
      large.toArray(),
      large.partition((key) => key % 2 === 0),
    ];
    return Object.assign(injection(pairs), { kept });
  },
  toJson({ users }) {
    const records = parseJson(users);
    return () => flattened(toJson(records));
  },
  inspect({ users }) {
    const records = parseJson(users);
    // The form that Ruby 3.1 prints, so that the results can be compared.
    return () => flattened(library.inspect(records, { style: "legacy" }));
  },
  floodFill:
    ({ maze }) =>
    () => {
      const queue = [[0, 0]];
      const seen = new RubySet(queue);
      for (const cell of queue)
        for (const next of neighbours(maze, cell)) if (seen.addIfAbsent(next)) queue.push(next);
      return seen.size;
    },
  memo: () => () => {
    const steps = RubyHash.withDefaultProc((memo, n) =>
      memo.store(n, n === 1 ? 0 : 1 + memo.get(n % 2 === 0 ? n / 2 : 3 * n + 1)),
    );
    let sum = 0;
    for (let n = 1; n <= 100_000; n++) sum += steps.get(n);
    return sum;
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
    forOf(hash) {
      let sum = 0;
      for (const [, value] of hash) sum += value & 7;
      return sum;
    },
    eachWithObject: (hash) =>
      hash.eachWithObject(new RubyHash(), ([key, value], memo) => memo.set(key, value + 1)),
    toH: (hash) => hash.toH((key, value) => [value, key]),
    sortByString: (hash) => hash.sortBy((key) => key),
    sortByPair: (hash) => hash.sortBy((key, value) => [-(value % 100), key]),
    maxBy: (hash) => hash.maxBy(10, (_key, value) => value),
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
