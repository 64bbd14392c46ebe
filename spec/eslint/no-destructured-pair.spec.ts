import { testRule } from "./rule-tester";

const PAIR = /separate arguments, not a pair/;

testRule(
  "no-destructured-pair",
  [
    "h.map((k, n) => [k, n]);",
    "h.map(([initial], n) => [initial, n]);",
    "h.map(([initial, ...rest], n) => [initial, rest, n]);",
    "h.eachWithIndex(([k, n], i) => [k, n, i]);",
    "h.eachWithObject([], ([k, n], memo) => [k, n, memo]);",
    "h.inject(0, (sum, [, n]) => sum + n);",
    "h.toArray().map(([k, n]) => [k, n]);",
    "h.eachWithIndex().map(([k, n], i) => [k, n, i]);",
    "new RubyHash<[number, number], string>().map(([x, y]) => x + y);",
    "new RubyHash<readonly number[] | string, string>().map(([x, y]) => [x, y]);",
    "new RubyHash<RubySet<number>, string>().map(([x, y]) => x + y);",
    "<K extends [number, number]>(grid: RubyHash<K, string>) => grid.map(([x, y]) => x + y);",
    'enumerable(["ab"]).map(([a, b]) => a + b);',
    "RubyHash.withDefault(0).map(([x, y]) => x + y); new RubyHash<any, 1>().map(([x, y]) => x + y);",
    "enumerable(map).map(([k, n]) => [k, n]);",
    "[...map].map(([k, n]) => [k, n]);",
    '["ab"].map(([a, b]) => a + b);',
    "new Map<number, string>().forEach(([a, b]) => a + b);",
  ],
  [
    ["h.map(([k, n]) => [k, n]);", PAIR, "h.map((k, n) => [k, n]);"],
    ["h.select(([k]) => k);", PAIR, "h.select((k) => k);"],
    ["h.sortBy(([, n]) => n);", PAIR, "h.sortBy((_, n) => n);"],
    ["h.count(([k, n]) => k + n);", PAIR, "h.count((k, n) => k + n);"],
    ["h.each_pair(function ([k, n]) {});", PAIR, "h.each_pair(function (k, n) {});"],
    ["h.map(([k, n]: string) => n);", PAIR, "h.map((k, n) => n);"],
    ["h.lazy().map(([k, n]) => n);", PAIR, "h.lazy().map((k, n) => n);"],
    ["sub.map(([k, n]) => n);", PAIR, "sub.map((k, n) => n);"],
    ["h.map(([k, n], i) => [k, n, i]);", PAIR],
    [
      'enumerable(["ab"]).eachWithIndex().map(([word, i]) => word + i);',
      PAIR,
      'enumerable(["ab"]).eachWithIndex().map((word, i) => word + i);',
    ],
    [
      "(x?: IndifferentHash) => x?.map(([k, n]) => n);",
      PAIR,
      "(x?: IndifferentHash) => x?.map((k, n) => n);",
    ],
    ["RubyHash.record({ ab: 1 }).map(([k, n]) => n);", PAIR, "RubyHash.record({ ab: 1 }).map((k, n) => n);"],
    [
      "<T extends Counts>(x: T) => x.map(([k, n]) => n);",
      PAIR,
      "<T extends Counts>(x: T) => x.map((k, n) => n);",
    ],
    [
      "class Own extends Counts { all() { return super.map(([k, n]) => n); } }",
      PAIR,
      "class Own extends Counts { all() { return super.map((k, n) => n); } }",
    ],
  ],
);
