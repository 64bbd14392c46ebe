import { testRule } from "./rule-tester";

const UNFINISHED = /Finish it with `.end\(\)`/;

testRule(
  "no-unused-result",
  [
    "const merged = h.merge(sub); void h.merge(sub); () => h.merge(sub); h.merge(sub).each(() => {});",
    "h.update(sub); h.mergeInPlace(sub); s.merge([1]); h.fetch('a'); h.delete('a'); h.freeze(); s.map(() => {});",
    "[1].slice(); [1].sort(); h.keys().sort(); [1].forEach(async () => {});",
    "s.inject(h, (memo, n) => memo.merge({ n })); const all = s.map().eachWithIndex((n) => h.merge({ n }));",
    "[1].map((n) => h.merge({ n })); [1].forEach((n) => h.update({ n }));",
    "class Own extends RubySet<number> { with() {} } new Own().with();",
    "caseOf(1).in(1, () => 1).in(2, () => 2).end(); caseOf(1).in(1, () => 1).else(() => 2);",
    "let clauses = caseOf(1).in(1, () => 1); clauses = clauses.in(2, () => 2); clauses.end();",
    "const common = (x: unknown) => caseOf(x).in(1, () => 1); common(1).end();",
    "function common(x: unknown) { return caseOf(x).in(1, () => 1); } common(1).end();",
    "h.each(() => {}); Promise.all(h.map(async () => {})); Promise.all(h.map().each(async () => {}));",
  ],
  [
    ["h.merge(sub);", /`merge` changes nothing.*`mergeInPlace`/],
    ["(x?: Counts) => { x?.transform_values((n) => n); };", /`transformValuesInPlace`/],
    ["h.filter(() => true); // => {}", /`selectInPlace`/],
    ["[1].forEach((n) => h.merge({ n }));", /`mergeInPlace`/],
    ["RubyHash.record({ a: 1 }).except('a');", /`exceptInPlace`/],
    ["symbolRecord({ a: 1 }).merge({ a: 2 });", /`mergeInPlace`/],
    ["class Own extends Counts { add() { this.with_defaults(h); } }", /`reverseMergeInPlace`/],
    ["s.eachWithObject(h, (n, memo) => memo.merge({ n }));", /`mergeInPlace`/],
    ["s.lazy().each(async () => {});", /`each` does not wait/],
    ["v.with({ n: 2 });", /`with` changes nothing.*`x = ...`/],
    ["s['|']([1]);", /`union`/],
    ["enumerable([1]).sort();", /`sort`/],
    ["deepMerge({}, { a: 1 });", /`deepMerge`/],
    ["caseOf(1).in(1, () => 1).in(2, () => 2);", UNFINISHED],
    ["const answer = caseOf(1).in(1, () => 1); `${answer}`;", UNFINISHED],
    ["function name(x: unknown) { return caseOf(x).in(1, () => 'one'); } name(1);", UNFINISHED],
    ["new Deck().each(async () => {});", /`each` does not wait/],
    ["h.each(async () => {});", /`each` does not wait/],
    ["s.each_with_index(async function () {});", /`eachWithIndex` does not wait/],
  ],
);
