// Steps over three live hashes, $x, $y and $z. $h is the one that a step is about.
import fc from "fast-check";
import { enumerable, float, RubyHash, StopIteration, sym } from "../../src";
import { asProc, blocks, param, quietBlock, raise, verdict } from "./blocks";
import {
  assign,
  call,
  form,
  integers,
  Key,
  list,
  literal,
  literals,
  sentTo,
  splat,
  term,
  variable,
  type Message,
  type Term,
} from "./terms";

const range = <T>(length: number, item: (i: number) => T) => Array.from({ length }, (_, i) => item(i));

/** Each kind of key has its own index, and comes in a run that is too long to be scanned. */
const KEYS = [
  ...range(14, (i) => i),
  ...range(14, (i) => `k${i}`),
  ...range(10, (i) => [i, "a"]),
  ...range(10, (i) => new Key(i)),
  ...[
    undefined,
    null,
    true,
    false,
    8n,
    "8",
    float(8),
    sym("8"),
    1.5,
    -1,
    2 ** 40,
    2n ** 70n,
    "__proto__",
    [],
  ],
  ...[new Map().set("m", null).set("n", 2), new Map().set("n", 2).set("m", undefined), [float(1), "a"]],
];

const NAMES = ["x", "y", "z"];
const h = variable("h");
const name = fc.constantFrom(...NAMES);
const live = name.map(variable);

const keysFrom = (start: number, count: number) =>
  term(`$keys[${start}, ${count}]`, () =>
    variable("keys")
      .js()
      .slice(start, start + count),
  );
const keyRun = fc.tuple(fc.nat(KEYS.length - 1), fc.nat(30)).map(([start, count]) => keysFrom(start, count));

/** Some of the keys that $h holds: all but a few, so that deleting them leaves it mostly holes, or just a few. */
const heldKeys = fc.tuple(fc.constantFrom("drop", "take"), fc.nat(5)).map(([end, n]) =>
  term(`$h.keys.${end}(${n})`, () =>
    h
      .js()
      .keys()
      .slice(...(end === "drop" ? [n] : [0, n])),
  ),
);
const keys = fc.oneof(keyRun, heldKeys);

const heldKey = fc.nat(30).map((n) => term(`$h.keys.rotate(${n})[0]`, () => h.js().keys()[n % h.js().size]));
const key = fc.oneof(heldKey, heldKey, literals(...KEYS), fc.constantFrom(variable("key"), variable("list")));
const value = literals(
  0,
  1,
  2,
  float(1),
  "a",
  sym("a"),
  undefined,
  null,
  false,
  [1, [2, [3]]],
  new Map([[0, [7]]]),
);

const pairsOf = (run: Term, first: number) =>
  term(`${run.ruby}.zip(${first}..)`, () => run.js().map((each, i) => [each, first + i]));
const pairs = fc.oneof(
  fc.tuple(keyRun, fc.nat(2)).map(([run, first]) => pairsOf(run, first)),
  fc.array(fc.tuple(key, value).map(list), { maxLength: 3 }).map(list),
);
const hashOf = (given: Term) => term(`${given.ruby}.to_h`, () => new RubyHash(given.js()));
const native = fc.constantFrom(
  term('{ "k1" => 1, a: nil }', () => ({ k1: 1, [sym("a")]: null })),
  term('{ 1 => 1, [1, "a"] => 2 }', () => new Map().set(1, 1).set([1, "a"], 2)),
);
const junk = literals(undefined, true, 1, 1.5, "a", sym("a"), [1], [[1, 2, 3]]);
const other = fc.oneof(live, live, live, pairs.map(hashOf), pairs.map(hashOf), native, junk);

/** What a block may do to the hash that it is called for, or to another. */
const meddling = sentTo(
  fc.oneof(fc.constant(h), live),
  fc.oneof(
    form("delete", key),
    form("store", key, value),
    form("shift clear rehash compact! compare_by_identity"),
    form("delete_if", fc.constant(quietBlock(2, param(1)))),
  ),
);
const mildEffect = fc.oneof(meddling, meddling, meddling, fc.constant(raise));
const effect = fc.oneof({ weight: 9, arbitrary: mildEffect }, fc.constant(call(h, "freeze")));

const test = blocks(2, verdict, effect);
const newValue = blocks(1, fc.oneof(value, fc.constant(list([param(0)]))), effect);
const newKey = blocks(1, fc.oneof(literals(...KEYS), fc.constantFrom(param(0), list([param(0)]))), effect);
// These two do not freeze, and the second makes no key that has an equal twin: see suites/differences.ts.
const resolver = blocks(3, fc.oneof(value, fc.constantFrom(param(1), param(2))), mildEffect);
const newKeyInPlace = blocks(1, fc.oneof(literals(...KEYS.slice(0, 28)), fc.constant(param(0))), mildEffect);
const newPair = fc.oneof(
  junk,
  ...range(6, () => fc.constantFrom(list([param(1), param(0)]), list([param(0), literal(0)]))),
);
const defaultProc = blocks(2, fc.oneof(value, fc.constant(call(param(0), "store", param(1), literal(9)))));

const forEachKey = (run: Term, method: string, ...args: Term[]) =>
  term(`${run.ruby}.map { |a| ${call(h, method, param(0), ...args).ruby} }`, () =>
    run.js().map((each) => call(h, method, param(0), ...args).js([each])),
  );

const queries = [
  form("size length empty? keys values to_a inspect to_s default default_proc compare_by_identity? frozen?"),
  form("[] fetch default dig", key),
  // Which of two equal keys Ruby's assoc answers depends on the size of the hash, so these have no twin.
  form("assoc", literals(0, float(3), "k1", [0, "a"], new Key(4), null)),
  form("key? has_key? include? member?", key),
  form("fetch", key, value),
  form("fetch", key, newValue),
  form("fetch dig deconstruct_keys"),
  form("deconstruct_keys", literals(null, [1])),
  form("dig", key, literals(0, 1, -1, "a"), literals(0, 1, undefined)),
  form("values_at fetch_values", keys.map(splat)),
  form("fetch_values", keys.map(splat), newValue),
  form("key value? has_value? rassoc", value),
  form("== eql? < <= > >=", other),
  form("any? flatten"),
  form("any?", fc.oneof(test, fc.tuple(heldKey, value).map(list))),
  form("flatten", literals(-1, 0, 1, 2, 3, 1.5, "a", null)),
  form("each each_pair", test),
  form("each_key each_value", newValue),
  form("each each_pair each_key each_value select reject select! reject! keep_if delete_if"),
  form("transform_keys transform_values transform_keys! transform_values!"),
  key.map(
    (each): Message =>
      (self) =>
        term(`${self.ruby}.to_proc.(${each.ruby})`, () => call(self, "to_proc").js()(each.js())),
  ),
  live.map((peer): Message => (self) => {
    const [mine, theirs] = [call(self, "hash"), call(peer, "hash")];
    return term(
      `(!${self.ruby}.eql?(${peer.ruby}) || ${mine.ruby} == ${theirs.ruby})`,
      () => !self.js().eql(peer.js()) || mine.js() === theirs.js(),
    );
  }),
];

/** Skips an identity hash that holds two equal keys: see suites/differences.ts. */
const unlessTwins =
  (send: Message): Message =>
  (self) =>
    term(`(${send(self).ruby} if ${self.ruby}.keys.uniq.size == ${self.ruby}.size)`, () =>
      enumerable(self.js().keys()).uniq().length === self.js().size ? send(self).js() : undefined,
    );

const changes = [
  form("[]= store", key, value),
  form("delete", key),
  form("delete", key, newValue),
  form("shift shift compact! compact! rehash rehash clear compare_by_identity freeze"),
  form("select! filter! reject! keep_if delete_if", test),
  form("replace merge! update", other),
  form("merge! update", other, other),
  form("merge! update", other, other, resolver),
  form("transform_values!", newValue),
  form("transform_keys!", fc.oneof(newKeyInPlace, other)).map(unlessTwins),
  form("transform_keys!", other, newKeyInPlace).map(unlessTwins),
  form("default=", value),
  form("default_proc=", fc.oneof(defaultProc.map(asProc), literals(null, 1, "a"))),
];

const copies = [
  form("dup clone merge compact invert to_h to_hash"),
  form("select filter reject", test),
  form("slice except", keys.map(splat)),
  form("merge", other),
  form("merge", other, other, resolver),
  form("transform_values", newValue),
  form("transform_keys", fc.oneof(newKey, other)),
  form("transform_keys", other, newKey),
  form("to_h", blocks(2, newPair, effect)),
  fc.boolean().map(
    (freeze): Message =>
      (self) =>
        term(`${self.ruby}.clone(freeze: ${freeze})`, () => self.js().clone({ freeze })),
  ),
];

const hashClass = fc.constant(term("Hash", () => RubyHash));
const constructors = fc.oneof(
  form("new"),
  form("new", fc.oneof(value, defaultProc)),
  form("new", value, defaultProc),
  form("[]", fc.oneof(pairs, other, keyRun.map(splat))),
);

const on = (...forms: fc.Arbitrary<Message>[]) => sentTo(fc.constant(h), fc.oneof(...forms));
const kept = (hash: fc.Arbitrary<Term>) => fc.tuple(name, hash).map(([target, made]) => assign(target, made));
const one = (step: fc.Arbitrary<Term>) => step.map((each) => [each]);

const grow = keyRun.map((run) => forEachKey(run, "store", literal(1)));
const shrink = keys.map((run) => forEachKey(run, "delete"));
const search = keys.map((run) => forEachKey(run, "fetch", literal(null)));
const readd = heldKey.map((each) => [
  assign("k", each),
  call(h, "delete", variable("k")),
  call(h, "store", variable("k"), literal(2)),
]);

/** A copy may share its source's index, so each is changed and both are searched. */
const copyThenChange = fc
  .tuple(name, on(form("dup merge compact except")), fc.oneof(readd, one(grow), one(shrink)), fc.boolean())
  .map(([target, copy, change, changeCopy]) => [
    assign("source", h),
    assign(target, copy),
    ...(changeCopy ? [assign("h", variable(target))] : []),
    ...change,
    ...[target, "source"].map((each) =>
      call(variable(each), "slice", variable("k"), splat(variable("keys"))),
    ),
  ]);

/** Ruby may find a changed key again by chance, so every hash is rehashed before the program goes on. */
const mutateKeys = fc
  .nat(9)
  .map((id) => [
    call(h, "merge!", hashOf(pairsOf(list([variable("key"), variable("list")]), 0))),
    term(`$key.id = $list[0] = ${id}`, () => (variable("key").js().id = variable("list").js()[0] = id)),
    call(h, "key?", variable("key")),
    ...NAMES.flatMap((each) => [
      call(variable(each), "rehash"),
      assign(each, call(call(variable(each), "dup"), "rehash")),
    ]),
  ]);

/** An external iterator must keep its place while the entries around it are deleted. */
const deleteUnderIterator = shrink.map((deletion) => [
  assign("e", call(h, "each")),
  call(variable("e"), "next"),
  deletion,
  // Going on to the end, since Ruby holds the hash locked until then.
  term("[].tap { |rest| loop { rest << $e.next } }", () => {
    const rest = [];
    try {
      for (;;) rest.push(variable("e").js().next());
    } catch (error) {
      if (error instanceof StopIteration) return rest;
      throw error;
    }
  }),
]);

const weighted = (weight: number, arbitrary: fc.Arbitrary<Term[]>) => ({ weight, arbitrary });
const move = fc.oneof(
  weighted(10, one(on(...queries))),
  weighted(10, one(on(...changes))),
  weighted(7, one(kept(on(...copies)))),
  weighted(1, one(kept(sentTo(hashClass, constructors)))),
  weighted(1, one(sentTo(hashClass, form("try_convert", other)))),
  weighted(8, one(fc.oneof(grow, grow, shrink, search))),
  weighted(1, readd),
  weighted(3, copyThenChange),
  weighted(1, mutateKeys),
  weighted(1, deleteUnderIterator),
);

/** Most hashes start with a trait that some results must keep and others must drop. */
const trait = fc.oneof(
  form("size compare_by_identity"),
  form("default=", integers(5, 6)),
  form("default_proc=", defaultProc.map(asProc)),
);
const start = fc.tuple(keyRun, trait);

const setUp = fc
  .tuple(start, start, start)
  .map((starts) => [
    assign("keys", literal(KEYS)),
    assign("key", literal(new Key(0))),
    assign("list", literal([0, "a"])),
    assign("k", literal(0)),
    ...starts.map(([run, give], i) => give(assign(NAMES[i], hashOf(pairsOf(run, 0))))),
  ]);

/** What each hash holds, and what it finds. */
const finalState = NAMES.map(variable).flatMap((hash) => [
  hash,
  call(hash, "slice", splat(variable("keys"))),
]);

export const hashPrograms = fc
  .tuple(setUp, fc.array(fc.tuple(live, move), { maxLength: 50, size: "max" }))
  .map(([first, moves]) => [
    ...first,
    ...moves.flatMap(([hash, steps]) => [assign("h", hash), ...steps]),
    ...finalState,
  ]);
