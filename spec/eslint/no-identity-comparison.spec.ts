import { testRule } from "./rule-tester";

const CONTENT = /compares identity, where Ruby compares content/;

testRule(
  "no-identity-comparison",
  [
    "Object.is(h, sub); h.equals(sub); h.size === s.size; v.n === 1; h.get('a') === h.get('b'); map === map;",
    "(x?: Counts) => [x === undefined, x == null, null !== x]; (x: unknown) => x === h; (x: any, y: any) => x === y;",
    "(a: number[], b: number[]) => a === b; h.each() === h.each(); new Deck() === new Deck(); (x: never) => x === h;",
    "switch (v.n) { case 1: } (x?: V) => { switch (x) { case undefined: default: } };",
    "class Own extends V { same(other: Own) { return this === other; } }",
    "h.keys().includes('a'); h.values().indexOf(1); enumerable([[1]]).includes([1]); 'a'.includes('a');",
    "(rows: number[][]) => rows.includes(rows[0]); (all: V[]) => all.indexOf(v);",
    "new Map<string, V>(); new Map(h); new Set(s); new Set<number[]>(); new WeakMap<V, 1>(); new Map(); new Set();",
    "{ class Map<K> {} new Map<V>(); } const pairs: Iterable<[string, V]> = new Map();",
  ],
  [
    ["h === sub;", CONTENT, "h.equals(sub);"],
    ["s !== RubySet.of(1);", /`!equals\(a, b\)`/, "!s.equals(RubySet.of(1));"],
    ["new V(1) == v;", CONTENT, "new V(1).equals(v);"],
    ["range(1, 2) === range(1, 2);", CONTENT, "range(1, 2).equals(range(1, 2));"],
    ["(x?: V) => x === v;", CONTENT],
    ["switch (v) { case new V(1): }", /`switch` compares identity/],
    ["h.keys() === sub.keys();", CONTENT],
    ["h.toArray().includes(['a', 1]);", /`includes` looks for that very object/],
    ["const keys = RubyHash.of(v, 1).keys(); keys.indexOf(v);", /`indexOf`.*`enumerable\(list\).findIndex/],
    ["[v].includes(new V(1));", /`includes`/],
    ["new Map<V, number>();", /native `Map`.*`RubyHash`/],
    ["new Set([s]);", /native `Set`.*`RubySet`/],
    ["const seen: ReadonlyMap<V | string, number> = new Map();", /native `Map`/],
  ],
);
