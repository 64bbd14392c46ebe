// What surrounds a hash in real programs. Each case is Ruby's source beside its port.
import fc from "fast-check";
import {
  compare,
  Data,
  enumerable,
  Enumerator,
  equals,
  float,
  isA,
  matches,
  range,
  RubyHash,
  RubySet,
  StopIteration,
  sym,
  toS,
  toSym,
} from "../../../src";
import { item, patterns, sequenceOf } from "../enumerable-steps";
import { checkPrograms, expectSameAsRuby, ruby } from "../runner";
import { call, list, literal, literals, term } from "../terms";

class Point extends Data.define("x", "y") {}
class Spot extends Point {}
class Tags extends RubySet {
  add(tag) {
    return super.add(toS(tag));
  }
}
class Backwards extends RubyHash {
  each(block) {
    for (const [key, value] of this.toArray().reverse()) block(key, value);
    return this;
  }
}
class Doubling extends RubySet {
  each(block) {
    return super.each((n) => block(2 * n));
  }
}
class Digger extends RubyHash {
  dig(...path) {
    return [sym("dug"), ...path];
  }
}
class Seven {
  equals = (other) => other === 7;
  toHash = () => RubyHash.of(1, 5);
}
class Sign {
  constructor(n) {
    this.compareTo = (other) => compare(n, other);
  }
}

beforeAll(() =>
  ruby.run(`
    Point = Data.define(:x, :y)
    class Spot < Point; end
    class Tags < Set; def add(tag) = super(tag.to_s); end
    class Backwards < Hash; def each = to_a.reverse.each { |pair| yield pair }; end
    class Doubling < Set; def each = super { yield 2 * it }; end
    class Digger < Hash; def dig(*path) = [:dug, *path]; end
    class Seven; def ==(other) = other == 7; def to_hash = {1 => 5}; end
    class Sign; include Comparable; def initialize(n) = @n = n; def <=>(other) = @n <=> other; end`),
);

const one = () => enumerable([1]);
const backwards = () => Backwards.of(1, 2, 3, 4);

describe.each(
  Object.entries({
    Data: [
      ["[Point.new(1, 'a'), Point.new(1, 2).to_s]", () => [new Point(1, "a"), `${new Point(1, 2)}`]],
      ["[Point.members, Spot.new(1, 2).members]", () => [Point.members(), new Spot(1, 2).members()]],
      ["Spot.new(1, 2).with(y: 3)", () => new Spot(1, 2).with({ y: 3 })],
      ["Point.new(1, 2).with(x: nil)", () => new Point(1, 2).with(RubyHash.of(sym("x"), null))],
      ["Point.new(1, 2).with(z: 1, w: 2)", () => new Point(1, 2).with({ z: 1, w: 2 })],
      ["Point.new(1, 2).with(1)", () => new Point(1, 2).with(1)],
      ["Point.new(1, 2).to_h", () => new Point(1, 2).to_h()],
      ["Point.new(1, 2).to_h { [_2, _1] }", () => new Point(1, 2).toH((name, value) => [value, name])],
      [
        "[Point.new(Float::NAN, 1), Float::NAN..].map { it == it }",
        () => [new Point(NaN, 1), range(NaN, null)].map((value) => value.equals(value)),
      ],
      ["Point.new(1)", () => new Point(1)],
      ["Point.new", () => new Point()],
      ["Point.new(1, 2, 3)", () => new Point(1, 2, 3)],
      ["Data.define.new(1)", () => new (Data.define())(1)],
      [
        "[Data.define.new, Data.define(:'a b', :c?).new(1, 2)]",
        () => [new (Data.define())(), new (Data.define("a b", "c?"))(1, 2)],
      ],
      ["Data.define(:a, :a)", () => Data.define("a", sym("a"))],
      ["Data.define(:a=)", () => Data.define("a=")],
      ["Data.define(1)", () => Data.define(1)],
      [
        "Point.new([], 1).tap { it.x << it }",
        () => {
          const point = new Point([], 1);
          point.x.push(point);
          return point;
        },
      ],
      [
        "[Point.new(1, 2), Point.new(1.0, 2), Spot.new(1, 2), Point.new(1, 2)].then { [it.tally, it.count(it[0])] }",
        (points = enumerable([new Point(1, 2), new Point(float(1), 2), new Spot(1, 2), new Point(1, 2)])) => [
          points.tally(),
          points.count(points.first()),
        ],
      ],
    ],
    Set: [
      ["Set.new([1, 2]) { it * 2 }", () => new RubySet([1, 2], (n) => n * 2)],
      ["[Set[], Set[1, [2], 1]]", () => [RubySet.of(), RubySet["[]"](1, [2], 1)]],
      ["Set[].compare_by_identity ^ [[1], [1]]", () => new RubySet().compareByIdentity()["^"]([[1], [1]])],
      ["Set[1].merge({'a' => 1})", () => RubySet.of(1).merge({ a: 1 })],
      ["Set[1].freeze.clone(freeze: false)", () => RubySet.of(1).freeze().clone({ freeze: false })],
      ["Set[].tap { it << it }.flatten", () => new RubySet().tap((set) => set.add(set)).flatten()],
      [
        "Set[3, 1, 5, 2, 4].divide { |a, b| (a - b).abs == 2 }",
        () => RubySet.of(3, 1, 5, 2, 4).divide({ pairwise: true }, (a, b) => Math.abs(a - b) === 2),
      ],
      [
        "Set[1, 2].divide { |a, b| a < b }",
        () => RubySet.of(1, 2).divide({ pairwise: true }, (a, b) => a < b),
      ],
      [
        "Tags[1, 2].then { [it.dup, it.clone, it | [3], it & ['1'], it - ['1'], it ^ [1], it.flatten, it.to_set] }",
        (tags = Tags.of(1, 2)) => [
          tags.dup(),
          tags.clone(),
          tags.union([3]),
          tags.intersection(["1"]),
          tags.difference(["1"]),
          tags.symmetricDifference([1]),
          tags.flatten(),
          tags.toSet(),
        ],
      ],
      [
        "Tags[1].then { [it.classify { 0 }, it.divide { 0 }] }",
        (tags = Tags.of(1)) => [tags.classify(() => 0), tags.divide(() => 0)],
      ],
    ],
    "an override": [
      [
        "Backwards[1, 2, 3, 4].then { [it.map { _1 + _2 }, it.first, it.entries, it.lazy.first(1), it.to_set] }",
        (hash = backwards()) => [
          hash.map((a, b) => a + b),
          hash.first(),
          hash.entries(),
          hash.lazy().first(1),
          hash.toSet(),
        ],
      ],
      [
        "Backwards[1, 2, 3, 4].then { [it.to_a, it.keys, it.select { true }, [*it], it.each_with_index.next] }",
        (hash = backwards()) => [
          hash.toArray(),
          hash.keys(),
          hash.select(() => true),
          [...hash],
          hash.eachWithIndex().next(),
        ],
      ],
      [
        "Doubling[1, 2].then { [it.sum, it.min, it.to_a, it.include?(1)] }",
        (set = Doubling.of(1, 2)) => [set.sum(), set.min(), set.toArray(), set.includes(1)],
      ],
      ["{1 => [Digger.new]}.dig(1, 0, 2, 3)", () => RubyHash.of(1, [new Digger()]).dig(1, 0, 2, 3)],
      ["{1 => Digger.new}.dig(1)", () => RubyHash.of(1, new Digger()).dig(1)],
    ],
    "||= and +=": [
      [
        "h = {1 => false, 2 => 0}; [h[1] ||= 5, h[2] ||= 6, h[3] ||= nil, h]",
        (h = RubyHash.of(1, false, 2, 0)) => [
          h.getOrStore(1, () => 5),
          h.getOrStore(2, () => 6),
          h.getOrStore(3, () => null),
          h,
        ],
      ],
      [
        "h = Hash.new(7); [h[1] ||= 5, h[2] += 1, h[2] += 2**64, h]",
        (h = RubyHash.new(7)) => [h.getOrStore(1, () => 5), h.increment(2), h.increment(2, 2n ** 64n), h],
      ],
      [
        "h = {}; f = ->(n) { h[n] ||= n < 2 ? n : f[n - 1] + f[n - 2] }; f[12]; h",
        (h = new RubyHash(), f = (n) => h.getOrStore(n, () => (n < 2 ? n : f(n - 1) + f(n - 2)))) =>
          h.tap(() => f(12)),
      ],
      [
        "h = {1 => 1}.freeze; [h[1] ||= 2, h[1] += 1]",
        (h = RubyHash.of(1, 1).freeze()) => [h.getOrStore(1, () => 2), h.increment(1)],
      ],
      ["h = {1 => 1}; h[1] += 'a'", () => RubyHash.of(1, 1).increment(1, "a")],
    ],
    Enumerator: [
      [
        "Enumerator.new { it << 1 << 2; 7 }.then { [it, it.size, it.next, it.to_a, it.each {}] }",
        (
          e = new Enumerator(function* () {
            yield* [1, 2];
            return 7;
          }),
        ) => [e, e.size, e.next(), e.toArray(), e.each(() => {})],
      ],
      [
        "[Enumerator.new(3) {}.size, Enumerator.new(-> { 4 }) {}.size]",
        () => [3, () => 4].map((size) => Enumerator.new(function* () {}, size).size),
      ],
      ["Enumerator.new", () => new Enumerator()],
      ["Enumerator.new('a') {}", () => Enumerator.new(function* () {}, "a")],
      [
        "Enumerator.produce(1) { it * 2 }.then { [it, it.size, it.lazy.drop(2).first(2)] }",
        (e = Enumerator.produce(1, (n) => n * 2)) => [e, e.size, e.lazy().drop(2).first(2)],
      ],
      ["Enumerator.produce { [it] }.first(2)", () => Enumerator.produce((last) => [last]).first(2)],
      [
        "Enumerator.produce(1) { it > 2 ? raise(StopIteration) : it + 1 }.to_a",
        () =>
          Enumerator.produce(1, (n) => {
            if (n > 2) throw new StopIteration();
            return n + 1;
          }).toArray(),
      ],
      ["Enumerator.produce(1)", () => Enumerator.produce(1)],
      [
        "Enumerator.product([1, 2], 3..4).then { [it, it.size, it.to_a] }",
        (e = Enumerator.product([1, 2], range(3, 4))) => [e, e.size, e.toArray()],
      ],
      [
        "[Enumerator.product.to_a, Enumerator.product(1.., []).size, Enumerator.product([1]) {}]",
        () => [
          Enumerator.product().toArray(),
          Enumerator.product(range(1, null), []).size,
          Enumerator.product([1], () => {}),
        ],
      ],
      [
        "Enumerator.product(1.., [5, 6]).first(4)",
        () => Enumerator.product(range(1, null), [5, 6].values()).first(4),
      ],
      [
        "[1, 3, 2].lazy.chunk.then { [it, it.size, it.each { it % 2 }.first] }",
        (e = enumerable([1, 3, 2]).lazy().chunk()) => [e, e.size, e.each((n) => n % 2).first()],
      ],
    ],
    "a smaller matter": [
      [
        "[7 == Seven.new, [7.0] == [Seven.new], 8 == Seven.new]",
        () => [equals(7, new Seven()), equals([7], [new Seven()]), equals(8, new Seven())],
      ],
      ["[1].tally(Seven.new)", () => one().tally(new Seven())],
      [
        "[3, 1, 2].each.sort { Sign.new(_1 - _2) }",
        () => enumerable([3, 1, 2]).sort((a, b) => new Sign(a - b)),
      ],
      ["[3, 1].each.sort { 'a' }", () => enumerable([3, 1]).sort(() => "a")],
      ["[1].each.take", () => one().take()],
      ["[1].lazy.drop", () => one().lazy().drop()],
      ["[1].each.each_slice {}", () => one().eachSlice(() => {})],
      ["[1].each.each_cons {}", () => one().eachCons(() => {})],
      ["Sequence.new([1]).each_with_object {}", () => one().eachWithObject(() => {})],
      ["[1].each.cycle(1, 2) {}", () => one().cycle(1, 2, () => {})],
      ["[1].each.first(1, 2)", () => one().first(1, 2)],
      ["[1].each.min(1, 2)", () => one().min(1, 2)],
      ["[1].each.max_by(1, 2) {}", () => one().maxBy(1, 2, () => {})],
      [
        "[nil, :b, 1.0, [nil], 1.., RuntimeError.new('x')].map(&:to_s)",
        () => [null, sym("b"), float(1), [null], range(1, null), new Error("x")].map(toS),
      ],
      ["['a', :b].map(&:to_sym)", () => ["a", sym("b")].map(toSym)],
      ["nil.to_sym", () => toSym(null)],
      [
        "[{}, Set[], 'a', nil].map { it.is_a?(Hash) }",
        () => [new Backwards(), RubySet.of(), "a", null].map((value) => isA(value, RubyHash)),
      ],
      ["1.is_a?(1)", () => isA(1, 1)],
      [
        "[1, 2, 3].then { [it.grep(->(n) { n > 1 }), it.grep_v(->(n) { n > 1 }) { -it }] }",
        (e = enumerable([1, 2, 3])) => [
          e.grep((n) => n > 1),
          e.grepV(
            (n) => n > 1,
            (n) => -n,
          ),
        ],
      ],
      [
        "[{'a' => 1}, {'b' => 2}].inject(:merge).values_at('a', 'b')",
        ({ a, b } = enumerable([{ a: 1 }, { b: 2 }]).inject(sym("merge"))) => [a, b],
      ],
      [
        "[Set[1, 2], Set[2]].inject('&').to_a",
        () => [...enumerable([new Set([1, 2]), RubySet.of(2)]).inject("&")],
      ],
      ["(1..25).inject(1, :*)", () => range(1, 25).inject(1n, sym("*"))],
    ],
  }),
)("%s", (_topic, cases) => {
  test.each(cases.map(([source, port]) => ({ source, port })))("$source", ({ source, port }) =>
    expectSameAsRuby([term(source, () => port())]),
  );
});

test("matches is ===", () => {
  const cases = fc.tuple(fc.oneof(patterns, item), item);
  checkPrograms(
    200,
    cases.map(([pattern, value]) => [
      term(`!!(${pattern.ruby} === ${value.ruby})`, () => matches(pattern.js(), value.js())),
    ]),
  );
});

test("inject with an operator's name gives Ruby's answer or error", () => {
  const kinds = [
    literals(6, 3, -2, 0, 2n ** 70n, null, "a"),
    literals(0.3, 1.7e-3, "a", null),
    literals(2 ** 40 + 6, 3),
    literals("a", "b", 2, -1),
    literals([1, [2]], [[2], 3, 3], [], 2, ",", -1),
    literals(true, false, null, 1),
    literals(new Set([1, 2]), new Set([2, 3]), [3], new Map([[1, 2]])),
  ];
  const operands = fc.constantFrom(...kinds).chain((kind) => fc.tuple(kind, kind));
  const names = ["+", "-", "*", "|", "&", "merge", "nothing"].map((name) => literal(sym(name)));
  // As docs/differences.md says, a product past 2^53 is rounded, and 0.3 - 0.3 is a plain 0.
  const isExact = (terms) => terms[0] !== terms[1] || !terms[0].ruby.startsWith("same(");
  checkPrograms(
    150,
    operands
      .filter(isExact)
      .map(([a, b]) =>
        names.flatMap((name) => [
          call(sequenceOf(list([a, b])), "inject", name),
          call(sequenceOf(list([b])), "reduce", a, name),
        ]),
      ),
  );
});
