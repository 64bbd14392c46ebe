import { testRule } from "./rule-tester";

const TEXT = /orders by text/;
const PAIR = /gives `k` the whole pair and `n` its index/;

testRule(
  "no-misused-array-method",
  [
    "h.keys().sort(); h.values().sort((a, b) => b - a); s.sort(); enumerable(h.values()).sort();",
    "new Deck().cards.sort(); [10, 9].sort(); [...map.values()].sort(); [...map].map((k, n) => [k, n]); h.values().map(String).sort();",
    "new RubyHash().values().sort(); <T>(x: RubySet<T>) => x.toArray().sort();",
    "let list = h.values(); list = [1]; list.sort();",
    "class Own extends Counts { mine() { return [1]; } } new Own().mine().sort();",
    "h.toArray().map(([k, n], at) => [k, n, at]); h.toArray().map((x) => x); h.values().map((x, n) => x + n);",
    "h.toArray().map((x, n) => x[1] + n); h.toArray().map((x, n) => [...x, n]); h.toArray().map((x, n) => x.join() + n);",
    "h.toArray().map((x, n) => { const [k] = x; return k + n; });",
    "(show: (x: [string, number]) => string) => h.toArray().map((x, n) => n + show(x));",
    "h.toArray().filter((_, n) => n < 3); h.toArray().forEach((kv, line) => JSON.stringify([line, kv]));",
    "h.toArray().map((cell, i) => `${i}: ${cell}`); h.toArray().map((x, n) => String.raw`${x}${n}`);",
    "h.toArray().map((x: [string, number], n) => `${x}${n}`);",
  ],
  [
    ["h.values().sort();", TEXT, "h.values().sort((a, b) => a - b);"],
    ["[...s].toSorted();", TEXT, "[...s].toSorted((a, b) => a - b);"],
    ["Array.from(s).sort();", TEXT, "Array.from(s).sort((a, b) => a - b);"],
    [
      "const all = h.map((_, n) => n); all.slice(1).sort();",
      TEXT,
      "const all = h.map((_, n) => n); all.slice(1).sort((a, b) => a - b);",
    ],
    [
      "s.groupBy((n) => n).transformValues((list) => list.sort());",
      TEXT,
      "s.groupBy((n) => n).transformValues((list) => list.sort((a, b) => a - b));",
    ],
    ["(x?: Counts) => x?.values().sort();", TEXT, "(x?: Counts) => x?.values().sort((a, b) => a - b);"],
    ["new Deck().take(2).sort();", TEXT, "new Deck().take(2).sort((a, b) => a - b);"],
    ["h.toArray().sort();", TEXT],
    [
      "h.sortBy((k) => k).map((k, n) => `${k}: ${n}`);",
      PAIR,
      "h.sortBy((k) => k).map(([k, n]) => `${k}: ${n}`);",
    ],
    [
      "h.first(2).reverse().filter((_, value) => value > 1);",
      /`value` its index/,
      "h.first(2).reverse().filter(([_, value]) => value > 1);",
    ],
    [
      "h.to_a().map((item, rank) => item + ': ' + rank);",
      /`item`/,
      "h.to_a().map(([item, rank]) => item + ': ' + rank);",
    ],
    ["h.to_a().forEach((k, n) => k.length + n);", PAIR, "h.to_a().forEach(([k, n]) => k.length + n);"],
  ],
);
