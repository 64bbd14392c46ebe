import { testRule, testWithoutNullChecks } from "./rule-tester";

testRule(
  "no-always-true-block",
  [
    "h.select((_, n) => n > 0); h.find((k) => h.get(k)); h.any((k) => k.match(/a/)); h.count((k) => k === '' || null);",
    "h.map((k) => k.length); h.sortBy((k) => k); h.filterMap((k) => k); s.sum((n) => n); s.count(1); h.select();",
    "s.all(Number); s.any(String); s.grep(BigInt); s.grep(Number, (n) => n); s.find(() => 0, (n) => n > 1);",
    "(table: Record<string, number>) => [h.select((k) => table[k]), h.any(() => table.a), h.find((k) => k && table[k + k]!)];",
    "const third = (row: string[]) => { const cell = row[2]; return cell; }; enumerable([['a']]).select(third);",
    "[1].filter((n) => n % 2); h.keys().find((k) => k.length);",
    "h.select((k) => JSON.parse(k)); h.select(() => { throw new Error(); }); new RubyHash().select((_, x) => x);",
    "<T>(x: RubySet<T>) => x.select((item) => item); enumerable([0, false]).select((x) => x);",
    "caseOf(1).in(Number, (n) => n).in(Number, (n) => n > 0, (n) => n).end();",
    "class Own extends Counts { override count(block?: unknown) { return 1; } } new Own().count(() => 1);",
  ],
  [
    ["h.select((k) => k.length);", /`select` takes every number for true/],
    ["enumerable(h.toArray()).select((pair) => pair[1]);", /every number/],
    ["(x?: string) => h.select(() => x?.length ?? 0);", /every number/],
    ["s['any?']((n) => n % 2);", /`any` takes every number/],
    ["h.delete_if(function (k) { return k.trim(); });", /`deleteIf` takes every string/],
    ["const odd = (n: number) => n % 2; s.partition(odd);", /`partition`/],
    ["s.lazy().takeWhile((n) => n);", /`takeWhile`/],
    ["s.grep((n) => n & 1, (n) => n > 1);", /`grep`/],
    ["caseOf(1).in(Number, (n) => n % 2, () => 'odd').end();", /`in` takes every number/],
    ["new Deck().reject((n) => n % 2);", /`reject`/],
    ["s.find(async (n) => n > 1);", /every promise/],
    ["h.select((k, n) => k.length && n > 1);", /before `&&`/],
  ],
);

testWithoutNullChecks(
  "no-always-true-block",
  ["h.select((k) => map.get(k)); h.find((k) => h.key(1));"],
  [["s.find(async (n) => n > 1);", /every promise/]],
);
