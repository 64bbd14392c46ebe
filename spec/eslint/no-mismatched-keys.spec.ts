import { testRule } from "./rule-tester";

const BY_ID = "const byId = RubyHash.of(7, 'x');";
const NUMBERS = /has numbers as keys/;
const SYMBOLS = /has symbols as keys/;

testRule(
  "no-mismatched-keys",
  [
    "h.merge({ a: 1 }); h.update({ [v.n]: 1 }); new RubyHash().merge({ a: 1 }); new RubyHash<any, 1>().merge({ a: 1 });",
    `${BY_ID} byId.merge(RubyHash.of(8, 'y'), new Map([[9, 'z']]), {}); byId.fetch(1, { a: 1 });`,
    `${BY_ID} byId.deepMerge(byId, { arrays: 'union' }); byId.merge({ toHash() { return byId; } });`,
    "h.symbolizeKeys().merge({ [sym('a')]: 1 }); new RubyHash<string | number, 1>().merge({ a: 1 }); v.with({ n: 1 });",
    "new RubyHash({ a: 1 }); new RubyHash([[1, 2]]); (pairs: [number, 1][]) => new RubyHash(pairs);",
    "class Cache extends RubyHash<number, 1> { constructor(options: { limit: number }) { super(); } } new Cache({ limit: 1 });",
    "const r = symbolRecord({ a: { b: 1 } }); r.merge({ c: 2 }).dup().update({ c: 3 }); r.fetch('a').deepMerge({ b: 2 });",
    "h.symbolizeKeys().merge(symbolRecord({ b: 2 })); (x: Record<string, number>) => symbolRecord(x).merge(x);",
    "new IndifferentHash<symbol, number>().merge({ a: 1 }); RubyHash.record({ 1: 1 }).merge({ 2: 2 });",
    "class Ids extends RubyHash<number, 1> { protected override convertKey(key: number) { return Number(key); } } new Ids().update({ 7: 1 });",
  ],
  [
    [`${BY_ID} byId.update({ [v.n]: 'y' });`, NUMBERS],
    [`${BY_ID} byId.merge(byId, { 8: 'y' });`, NUMBERS],
    [`${BY_ID} const more = { 8: 'y' } as const; byId.reverse_merge(more);`, NUMBERS],
    [`${BY_ID} (more: Record<number, string>) => byId.update(more);`, NUMBERS],
    ["new RubyHash<number, string>({ [v.n]: 'y' });", NUMBERS],
    ["s.tally().equals({ 1: 1 });", NUMBERS],
    ["h.symbolizeKeys().merge({ b: 2 });", SYMBOLS],
    ["symbolRecord({ a: 1 }).select(() => true).merge({ b: 2 });", SYMBOLS],
    ["v.toH().transformKeys({ n: 'm' });", SYMBOLS],
    ["<T extends RubyHash<symbol, 1>>(x?: T) => x?.deepMerge({ b: 2 });", SYMBOLS],
  ],
);
