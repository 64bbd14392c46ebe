// What one would write by hand on a bare Map, with JSON.stringify for structural keys.
import { bulkWorkloads, mixedKeys, neighbours, WARM_UP_SIZES } from "./shared.mjs";

function count(keys) {
  const counts = new Map();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

function countStructural(keys) {
  const counts = new Map();
  for (const key of keys) {
    const text = JSON.stringify(key);
    counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  return counts;
}

function structural(keys) {
  const job = () => countStructural(keys);
  job.decode = (counts) => [...counts].map(([text, n]) => [JSON.parse(text), n]);
  return job;
}

export function warmUp() {
  for (const size of WARM_UP_SIZES) {
    count(mixedKeys(size));
    countStructural(mixedKeys(size));
  }
}

export const workloads = {
  countWords({ text }) {
    const words = text.split(" ");
    return () => count(words);
  },
  countWordsByHand: (data) => workloads.countWords(data),
  floodFill:
    ({ maze }) =>
    () => {
      const queue = [[0, 0]];
      const seen = new Set(["[0,0]"]);
      for (const cell of queue) {
        for (const next of neighbours(maze, cell)) {
          const text = JSON.stringify(next);
          if (seen.has(text)) continue;
          seen.add(text);
          queue.push(next);
        }
      }
      return seen.size;
    },
  integers:
    ({ integers }) =>
    () => {
      const map = new Map();
      for (const key of integers) map.set(key, key + 1);
      return integers.reduce((sum, key) => sum + map.get(key), 0);
    },
  countPoints: ({ points }) => structural(points),
  countObjects: ({ records }) => structural(records),
  countRecords: ({ records }) => structural(records),
  small: () => () => {
    let sum = 0;
    for (let i = 0; i < 200_000; i++) {
      const merged = new Map(new Map().set("a", i).set("b", 2).set("c", 3).set("d", 4));
      new Map()
        .set("b", 5)
        .set("e", 6)
        .forEach((value, key) => merged.set(key, value));
      const part = new Map();
      for (const key of ["a", "b", "e"]) if (merged.has(key)) part.set(key, merged.get(key));
      sum += part.get("a") + part.get("b") + part.size;
    }
    return sum;
  },
  ...bulkWorkloads((pairs) => new Map(pairs), {
    select(map) {
      const result = new Map();
      map.forEach((value, key) => value % 2 === 0 && result.set(key, value));
      return result;
    },
    transformValues(map) {
      const result = new Map();
      map.forEach((value, key) => result.set(key, value + 1));
      return result;
    },
    forOf(map) {
      let sum = 0;
      for (const [, value] of map) sum += value & 7;
      return sum;
    },
    eachWithObject(map) {
      const result = new Map();
      for (const [key, value] of map) result.set(key, value + 1);
      return result;
    },
    dupThenSet: (map) => new Map(map).set("new", 0),
    each(map) {
      let sum = 0;
      map.forEach((value) => (sum += value & 7));
      return sum;
    },
    map(map) {
      const result = [];
      map.forEach((value) => result.push(value * 2));
      return result;
    },
    groupBy(map) {
      const groups = new Map();
      for (const pair of map) {
        const group = groups.get(pair[1] % 100);
        if (group) group.push(pair);
        else groups.set(pair[1] % 100, [pair]);
      }
      return groups;
    },
    sortBy: (map) => [...map].sort((a, b) => a[1] - b[1]),
    merge(map, other) {
      const result = new Map(map);
      other.forEach((value, key) => result.set(key, (result.get(key) ?? 0) + value));
      return result;
    },
  }),
  drain:
    ({ pairs }) =>
    () => {
      const queue = new Map();
      for (const pair of pairs) queue.set(pair[0], pair[1]);
      let sum = 0;
      // One live iterator: a new one for each entry would be quadratic.
      for (const [key, value] of queue) {
        queue.delete(key);
        sum += value;
      }
      return sum;
    },
  symbolRows({ sales }) {
    const [region, units, price] = ["region", "units", "price"].map((name) => Symbol.for(name));
    const rows = sales.map((sale) => new Map(Object.entries(sale).map(([k, v]) => [Symbol.for(k), v])));
    const total = (same) => same.reduce((sum, row) => sum + row.get(units) * row.get(price), 0);
    return () => {
      const groups = new Map();
      for (const row of rows) {
        const same = groups.get(row.get(region));
        if (same) same.push(row);
        else groups.set(row.get(region), [row]);
      }
      const totals = Array.from(groups, ([name, same]) => [name, total(same)]);
      return totals.sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1));
    };
  },
  mergeBy({ rows }) {
    const records = rows.map((row) => new Map(Object.entries(row)));
    return () => {
      const merged = new Map();
      for (const record of records) {
        const earlier = merged.get(record.get("id"));
        if (!earlier) merged.set(record.get("id"), new Map(record));
        else for (const [k, v] of record) if (k !== "id") earlier.set(k, (earlier.get(k) ?? 0) + v);
      }
      return [...merged.values()];
    };
  },
  lru:
    ({ requests }) =>
    () => {
      const cache = new Map();
      const oldest = cache.keys();
      for (const key of requests) {
        const hits = cache.get(key) ?? 0;
        cache.delete(key);
        cache.set(key, hits + 1);
        if (cache.size > 10_000) cache.delete(oldest.next().value);
      }
      return cache;
    },
};
