import fc from "fast-check";
import {
  ArgumentError,
  caseOf,
  Data,
  destructure,
  fits,
  float,
  inspect,
  p,
  pattern,
  pp,
  prettyInspect,
  puts,
  range,
  RubyHash,
  sym,
  symbolRecord,
} from "../../../src";
import { checkPrograms, ruby } from "../runner";
import { called, literal, term, type Term } from "../terms";

class Pair extends Data.define("a", "b") {}

class Twin extends Data.define("a", "b") {}

/** It logs how it is asked. */
class Watched {
  constructor(readonly items) {}
  deconstruct() {
    called("deconstruct");
    return this.items;
  }
  deconstructKeys(keys) {
    called(keys);
    return RubyHash.of(sym("a"), this.items[0], sym("b"), this.items[1]);
  }
  inspect() {
    return "Watched";
  }
}

// Asked for more keys than it has members, Ruby's Data shows none, and so blames one that it has.
beforeAll(() =>
  ruby.run(`
    Pair, Twin = Array.new(2) { Data.define(:a, :b) { def deconstruct_keys(_) = super(nil) } }
    class Watched
      def initialize(*items) = @items = items
      def deconstruct = (called("deconstruct"); @items)
      def deconstruct_keys(keys) = (called(keys); {a: @items[0], b: @items[1]})
      def inspect = "Watched"
    end`),
);

/** A shape in both languages, with values that often fit it. */
interface Sample {
  ruby: string;
  js: unknown;
  values: fc.Arbitrary<Term>;
}

const joined = (parts: { ruby: string }[]) => parts.map((part) => part.ruby).join(", ");
const built = (parts: Term[]) => parts.map((part) => part.js());
const scalars = (...values) => fc.constantFrom(...values.map(literal));
const name = fc.constantFrom("a", "b", "c");

const arrayOf = (items: Term[]) => term(`[${joined(items)}]`, () => built(items));
const pairOf = (items: Term[]) => term(`Pair.new(${joined(items)})`, () => new Pair(...built(items)));
const twinOf = (items: Term[]) => term(`Twin.new(${joined(items)})`, () => new Twin(...built(items)));
const watchedOf = (items: Term[]) => term(`Watched.new(${joined(items)})`, () => new Watched(built(items)));
const objectOf = (items: Term[]) =>
  fc.constantFrom(pairOf, pairOf, twinOf, watchedOf).map((make) => make(items));

/** Ruby's hash has symbol keys. Ours is of any kind, with strings or symbols. */
const HASH_KINDS = [
  (pairs) => Object.fromEntries(pairs),
  (pairs) => new Map(pairs),
  (pairs) => RubyHash.withDefault(1).mergeInPlace(new Map(pairs)),
  (pairs) => RubyHash.from(pairs).symbolizeKeys(),
  (pairs) => symbolRecord(Object.fromEntries(pairs)),
  (pairs) => RubyHash.from(pairs).withIndifferentAccess(),
];

const hashOf = (pairs: [string, Term][]) =>
  fc
    .constantFrom(...HASH_KINDS)
    .map((make) =>
      term(`{${pairs.map(([key, value]) => `${key}: ${value.ruby}`).join(", ")}}`, () =>
        make(pairs.map(([key, value]) => [key, value.js()])),
      ),
    );

const scalar = scalars(null, false, 1, 7, 2.5, "ant", "bee", sym("ant"));
const stray = fc.oneof(
  scalar,
  fc.array(scalar, { maxLength: 3 }).map(arrayOf),
  fc.tuple(scalar, scalar).chain(objectOf),
  fc.uniqueArray(fc.tuple(name, scalar), { selector: ([key]) => key, maxLength: 3 }).chain(hashOf),
);
const mostly = (values: fc.Arbitrary<Term>) => fc.oneof({ arbitrary: values, weight: 5 }, stray);

const leaf = fc.constantFrom<Sample>(
  { ruby: "_", js: pattern.any, values: stray },
  { ruby: "nil", js: null, values: scalars(undefined, null) },
  { ruby: "false", js: false, values: scalars(false) },
  { ruby: "1", js: 1, values: scalars(1) },
  { ruby: '"ant"', js: "ant", values: scalars("ant") },
  { ruby: ":ant", js: sym("ant"), values: scalars(sym("ant")) },
  { ruby: "Numeric", js: Number, values: scalars(1, 2.5) },
  { ruby: "Integer", js: Number.isInteger, values: scalars(1, 7) },
  { ruby: "Integer", js: pattern.integer, values: scalars(1, 7, 2.5) },
  { ruby: "Numeric", js: pattern.number, values: scalars(1, 2.5) },
  { ruby: "String", js: String, values: scalars("ant", "bee") },
  { ruby: "Array", js: Array, values: scalars([], [1]) },
  { ruby: "(1..5)", js: range(1, 5), values: scalars(1, 2.5) },
  { ruby: "/^a/", js: /^a/, values: scalars("ant", sym("ant")) },
);

function arraySample(items: Sample[], restAt: number | null): Sample {
  const withRest = <T>(list: T[], ...rest: T[]) =>
    restAt === null ? list : list.toSpliced(restAt, 0, ...rest);
  return {
    ruby: `[${joined(withRest<{ ruby: string }>(items, { ruby: "*" }))}]`,
    js: withRest(
      items.map(({ js }) => js),
      pattern.rest,
    ),
    values: fc
      .tuple(
        fc.tuple(...items.map(({ values }) => mostly(values))),
        fc.array(scalar, { maxLength: 2 }),
        fc.boolean(),
      )
      .chain(([fixed, spare, asObject]) => {
        const all = withRest(fixed, ...spare);
        return asObject && all.length === 2 ? objectOf(all) : fc.constant(arrayOf(all));
      }),
  };
}

function hashSample(entries: [string, Sample][], others: "**nil" | "**_others" | null): Sample {
  const shape = Object.fromEntries(entries.map(([key, { js }]) => [key, js]));
  if (others === "**_others") shape.others = pattern.rest;
  const parts = entries.map(([key, sample]) => `${key}: ${sample.ruby}`);
  const pairs = fc.tuple(...entries.map(([key, { values }]) => fc.tuple(fc.constant(key), mostly(values))));
  return {
    ruby: `{${[...parts, ...(others ? [others] : [])].join(", ")}}`,
    js: others === "**nil" ? pattern.exact(shape) : shape,
    values: fc
      .tuple(fc.array(fc.tuple(name, scalar), { maxLength: 1 }), pairs)
      .chain(([others, named]) => hashOf([...new Map([...others, ...named])])),
  };
}

function samples(depth: number): fc.Arbitrary<Sample> {
  if (depth === 0) return leaf;
  const inner = fc.oneof(leaf, samples(depth - 1));
  const entries = fc.uniqueArray(fc.tuple(name, inner), { selector: ([key]) => key, maxLength: 3 });
  return fc.oneof(
    fc
      .tuple(fc.array(inner, { maxLength: 3 }), fc.option(fc.nat(3), { freq: 2 }))
      .map((args) => arraySample(...args)),
    fc.tuple(entries, fc.constantFrom(null, "**nil", "**_others")).map((args) => hashSample(...args)),
    fc
      .tuple(inner, inner, fc.constantFrom(Pair, Twin, Watched), fc.boolean())
      .map(([a, b, type, byName]) => ({
        ruby: byName ? `${type.name}(a: ${a.ruby}, b: ${b.ruby})` : `${type.name}[${joined([a, b])}]`,
        js: pattern.instance(type, byName ? { a: a.js, b: b.js } : [a.js, b.js]),
        values: fc.tuple(a.values, b.values).chain(objectOf),
      })),
    inner.map((shape) => ({
      ruby: `(nil | ${shape.ruby})`,
      // Ruby has no pattern for a key that may be missing, and oneOf demands the key.
      js: pattern.oneOf(null, pattern.optional(shape.js)),
      values: fc.oneof(scalars(null), shape.values),
    })),
    fc.tuple(inner, inner).map(([a, b]) => ({
      ruby: `(${a.ruby} | ${b.ruby})`,
      js: pattern.oneOf(a.js, b.js),
      values: fc.oneof(a.values, b.values),
    })),
  );
}

/** The messages differ on purpose, so a failure is given as its class and its key. */
const failureOr = (action: Term) =>
  term(
    `begin; ${action.ruby}; rescue NoMatchingPatternError => e; [e.class.name, (e.key.to_s if e.respond_to?(:key))]; end`,
    () => {
      try {
        return action.js();
      } catch (error) {
        return [error.name, error.key];
      }
    },
  );

test("destructure accepts and refuses what Ruby's => does, with the same error and key", () => {
  const verdicts = { fitted: 0, refused: 0 };
  const step = (shape: Sample, value: Term) =>
    failureOr(
      term(`${value.ruby} => ${shape.ruby}; true`, () => {
        verdicts.refused++;
        destructure(value.js(), shape.js);
        verdicts.refused--;
        return ++verdicts.fitted > 0;
      }),
    );
  checkPrograms(
    250,
    samples(3).chain((shape) =>
      fc.array(
        mostly(shape.values).map((value) => step(shape, value)),
        { minLength: 4, maxLength: 4 },
      ),
    ),
  );
  expect(Math.min(verdicts.fitted, verdicts.refused)).toBeGreaterThan(250);
});

test("caseOf takes the clause that Ruby's case/in takes", () => {
  const step = (shapes: Sample[], value: Term, hasElse: boolean, guards: Term[]) => {
    const guardOf = (index) => (guards[index] ? ` if (called(${index}); ${guards[index].ruby})` : "");
    const clauses = shapes
      .map((shape, index) => `in ${shape.ruby}${guardOf(index)} then ${index}`)
      .join("; ");
    const guarding = (index) => (guards[index] ? [() => (called(index), guards[index].js())] : []);
    return failureOr(
      term(`case ${value.ruby}; ${clauses}; ${hasElse ? "else -1; " : ""}end`, () => {
        const tried = shapes.reduce(
          (sofar, shape, index) => sofar.in(shape.js, ...guarding(index), () => index),
          caseOf(value.js()),
        );
        return hasElse ? tried.else(() => -1) : tried.end();
      }),
    );
  };
  const guards = fc.array(fc.option(scalars(true, 0, "", false, null), { freq: 2 }), { maxLength: 3 });
  const programs = fc
    .array(samples(2), { minLength: 1, maxLength: 3 })
    .chain((shapes) =>
      fc
        .tuple(mostly(fc.oneof(...shapes.map(({ values }) => values))), fc.boolean(), guards)
        .map((args) => [step(shapes, ...args)]),
    );
  checkPrograms(250, programs);
});

test("fits answers as Ruby's in does", () => {
  const step = (shape: Sample, value: Term) =>
    term(`(${value.ruby} in ${shape.ruby})`, () => fits(value.js(), shape.js));
  checkPrograms(
    100,
    samples(2).chain((shape) => mostly(shape.values).map((value) => [step(shape, value)])),
  );
  const number = scalars(1, 2.5, float(2), 2n ** 70n, NaN, "1", null);
  checkPrograms(
    20,
    number.map((value) => [step({ ruby: "Integer", js: pattern.integer, values: number }, value)]),
  );
});

test("the rest of a hash is what Ruby binds, with the default", () => {
  const hashes = fc.uniqueArray(fc.tuple(name, scalar), { selector: ([key]) => key });
  const step = (pairs: [string, Term][]) =>
    failureOr(
      term(
        `Hash.new(1).merge(${pairs.map(([key, value]) => `${key}: ${value.ruby}`)}) => {a:, **others}; others`,
        () => {
          const hash = RubyHash.from(pairs.map(([key, value]) => [sym(key), value.js()])).setDefault(1);
          return destructure(hash, { a: pattern.any, others: pattern.rest }).others;
        },
      ),
    );
  checkPrograms(
    30,
    hashes.map((pairs) => [step(pairs)]),
  );
});

test("what is found is what Ruby binds", () => {
  const source = "{a: [1, 2, {b: nil, c: 3}], b: Pair.new(4, [5])} => {a: [x, *y, {b: z}], b: {b: [w]}}";
  const value = { a: [1, 2, RubyHash.of(sym("b"), null, "c", 3)], b: new Pair(4, [5]) };
  const { any, rest } = pattern;
  expect(inspect(destructure(value, { a: [any, rest, { b: any }], b: { b: [any] } }))).toBe(
    ruby.run(`${source}; {"a" => [x, *y, {"b" => z}], "b" => {"b" => [w]}}.inspect`),
  );
});

test("fromKeywords takes and refuses the keywords that Ruby's new does", () => {
  const keywords = fc.uniqueArray(fc.tuple(fc.constantFrom("a", "b", "c", "d"), scalar), {
    selector: ([key]) => key,
  });
  checkPrograms(
    80,
    keywords
      .chain(hashOf)
      .map((hash) => [term(`Pair.new(**${hash.ruby})`, () => Pair.fromKeywords(hash.js()))]),
  );
});

test("pp breaks a Data into lines as Ruby's does, and [] makes one", () => {
  ruby.run('require "pp"');
  const text = fc.nat(12).map((length) => literal("x".repeat(length)));
  const { value } = fc.letrec<{ value: Term }>((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      text,
      fc.array(tie("value"), { maxLength: 2 }).map(arrayOf),
      fc
        .tuple(tie("value"), tie("value"))
        .map((items) => term(`Pair[${joined(items)}]`, () => Pair["[]"](...built(items)))),
      fc
        .tuple(tie("value"), tie("value"))
        .map(([key, item]) => term(`{${key.ruby} => ${item.ruby}}`, () => RubyHash.of(key.js(), item.js()))),
      tie("value").map((item) =>
        term(`Data.define(:a?).new(${item.ruby})`, () => new (Data.define("a?"))(item.js())),
      ),
    ),
  }));
  const step = ([item, width]: [Term, number]) =>
    term(`PP.pp(${item.ruby}, +"", ${width})`, () => prettyInspect(item.js(), { width }));
  checkPrograms(
    150,
    fc.tuple(value, fc.integer({ min: 10, max: 79 })).map((args) => [step(args)]),
  );
});

test("an error of a subclass prints under its own name, as in Ruby", () => {
  class Bad extends ArgumentError {}
  class Worse extends Bad {}
  class Plain extends Error {}
  ruby.run("class Bad < ArgumentError; end; class Worse < Bad; end; class Plain < StandardError; end");
  expect(inspect([ArgumentError, Bad, Worse, Plain].map((type) => new type("x")))).toBe(
    ruby.run('[ArgumentError, Bad, Worse, Plain].map { it.new("x") }.inspect'),
  );
  expect(inspect(new Bad("a\nb"))).toBe(ruby.run('Bad.new("a\\nb").inspect'));
  expect(inspect(Object.assign(new Bad("x"), { name: "Chosen" }))).toBe("#<Chosen: x>");
});

test.each([
  ["p", p],
  ["pp", pp],
  ["puts", puts],
])("%s prints and returns what Ruby's does", (method, print) => {
  const wide = Array.from({ length: 30 }, (_, n) => n * 1000);
  const lists = [[[]], [[1, [], [null, ["a\n"]]], "", "b\n\n", new Set([1])]];
  for (const values of [
    [],
    [null],
    ["100%% %s", sym("a")],
    [[1]],
    ["a\nb", new Map([["k", wide]]), 2.5],
    ...lists,
  ]) {
    let printed = "";
    const log = jest.spyOn(console, "log").mockImplementation((line) => void (printed += `${line}\n`));
    const answer = print(...values.map((value) => literal(value).js()));
    log.mockRestore();
    const call = `${method}(*${literal(values).ruby})`;
    expect(inspect([answer, printed])).toBe(
      ruby.run(
        `require "stringio"; begin; $stdout = StringIO.new; [${call}, $stdout.string].inspect; ensure; $stdout = STDOUT; end`,
      ),
    );
  }
});
