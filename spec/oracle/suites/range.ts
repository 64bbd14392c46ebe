import fc from "fast-check";
import { Data, float, inspect, parseRuby, range, sym } from "../../../src";
import { parseYaml, toYaml } from "../../../src/yaml";
import { blocks, verdict } from "../blocks";
import { programs, reducers, stages } from "../enumerable-steps";
import { checkPrograms, ruby } from "../runner";
import {
  assign,
  call,
  chained,
  form,
  integers,
  literal,
  literals,
  sentTo,
  term,
  variable,
  type Term,
} from "../terms";

const x = variable("x");
const small = integers(-3, 9);
const bound = fc.oneof(small, small, literals(null, null, 2.5, float(4), -0.5, "a", "c", sym("a"), [1], NaN));
const number = fc.oneof(small, literals(2.5, 0.1, float(4), -0.5, 7.3));

const ranges = (begins: fc.Arbitrary<Term>, ends: fc.Arbitrary<Term>) =>
  fc
    .tuple(begins, ends, fc.boolean())
    .map(([begin, end, excludeEnd]) =>
      term(`Range.new(${begin.ruby}, ${end.ruby}, ${excludeEnd})`, () =>
        range(begin.js(), end.js(), { excludeEnd }),
      ),
    );

/** Leaves something to call in case the range is refused. */
const afterAGoodRange = (steps: Term[]) => [
  assign(
    "x",
    term("(0..1)", () => range(0, 1)),
  ),
  ...steps,
];

test("a range of any two values is made, printed, compared and asked as in Ruby", () => {
  const numeric = ranges(fc.oneof(number, literals(null)), fc.oneof(number, literals(null)));
  const steps = programs(
    fc.oneof(ranges(bound, bound), numeric),
    form("inspect to_s exclude_end? first last min"),
    form("cover? ===", bound),
    form("cover? == eql? ===", fc.oneof(numeric, fc.constant(x))),
  );
  checkPrograms(150, steps.map(afterAGoodRange));
});

test("a range of numbers answers from its ends as in Ruby", () => {
  const ends = fc.oneof(number, number, literals(null));
  const steps = programs(
    ranges(ends, ends),
    form("size count max minmax"),
    form("include? member?", bound),
    form("first min max", integers(-1, 3)),
    form("last", integers(1, 3)),
    chained(form("each reverse_each"), form("first", integers(1, 3))),
  );
  checkPrograms(100, steps);
  checkPrograms(10, programs(ranges(small, literals(null)), form("to_a to_set")));
});

test("a range of integers is an Enumerable as in Ruby", () => {
  const { keeping, making } = stages(1);
  const own = [form("sum max"), form("max", integers(0, 3)), form("each", blocks(1, verdict))];
  checkPrograms(40, programs(ranges(small, small), ...reducers(1), ...keeping, ...making, ...own));
});

test("one range covers another as in Ruby", () => {
  const ends = fc.oneof(integers(2, 5), literals(null, 3.5, float(4)));
  const letters = literals(null, "a", "c", "d", "cc");
  checkPrograms(100, programs(ranges(ends, ends), form("cover?", ranges(ends, ends))));
  checkPrograms(
    60,
    programs(ranges(letters, letters), form("cover?", ranges(literals("a", "c", "cc"), letters))),
  );
});

test("a range of more than 2^53 integers answers as in Ruby, without walking", () => {
  const begins = literals(0n, -3n, 2n ** 64n, -(2n ** 70n));
  const steps = programs(
    ranges(begins, literals(2n ** 64n - 1n, 2n ** 64n + 2n, 10n ** 17n, 2n ** 53n + 1n)),
    form("last max min first", integers(0, 3)),
    form("max minmax sum"),
    form("sum", literals(7, 7n, 2n ** 80n)),
    chained(form("reverse_each"), form("first", integers(1, 3))),
    chained(
      form("step", literals(1, 7, -2, 2n ** 60n)),
      fc.oneof(form("last"), form("last", integers(0, 3))),
    ),
  );
  checkPrograms(60, steps);
});

describe("a range of strings", () => {
  const textOf = (characters: string, maxLength: number) =>
    fc.array(fc.constantFrom(...characters), { maxLength }).map((parts) => parts.join(""));

  it("follows Ruby's succ", () => {
    const texts = fc.oneof(
      textOf("az9Z0-. ", 5),
      textOf("z9-~\x7f", 3),
      textOf("z9.éÿ×Ρω٩ん本\u07ff\ud7ff\uffff😀\u{10ffff}", 3),
    );
    // By code point, since the two sides differ in which characters they print plainly.
    const following = (text: string) =>
      term(`(${literal(text).ruby}..).first(3).map(&:codepoints)`, () =>
        range(text, null)
          .first(3)
          .map((next) => Array.from(next, (character) => character.codePointAt(0))),
      );
    checkPrograms(60, fc.array(texts.map(following), { minLength: 20, maxLength: 20 }));
  });

  it("is iterated, stepped through and asked as in Ruby", () => {
    const text = fc.oneof(textOf("abyzAZ", 2), textOf("0189", 2), textOf("a9Z-é", 2));
    const strings = text.map(literal);
    const symbols = text.map((name) => literal(sym(name)));
    const common = [
      form("to_a size count min max minmax each"),
      form("first last min max", integers(0, 3)),
      chained(form("each reverse_each"), form("to_a size")),
      chained(form("step %", literals(1, 2, 5, -1)), form("to_a size")),
      form("step", integers(1, 30), blocks(1, verdict)),
    ];
    checkPrograms(
      120,
      programs(
        ranges(strings, strings),
        ...common,
        chained(form("step", literals("a", "")), form("first", integers(1, 3))),
        form("include? cover?", fc.oneof(strings, bound)),
      ),
    );
    checkPrograms(
      30,
      programs(ranges(symbols, symbols), ...common, form("include?", fc.oneof(symbols, bound))),
    );
    const endless = programs(
      ranges(strings, literals(null)),
      form("size count to_a last max"),
      form("include?", strings),
      chained(
        fc.oneof(form("each reverse_each"), form("step", literals(3, "a"))),
        form("first", integers(1, 4)),
      ),
    );
    checkPrograms(30, endless);
  });
});

test("two ranges overlap as in Ruby", () => {
  const ends = fc.oneof(integers(1, 4), literals(null, null, 2.5));
  const letters = literals(null, "a", "c");
  const either = fc.oneof(ranges(ends, ends), ranges(ends, ends), ranges(letters, letters));
  checkPrograms(200, programs(either, form("overlap?", fc.oneof({ arbitrary: either, weight: 9 }, small))));
});

test("a range of dates steps by seconds as in Ruby", () => {
  const dates = fc
    .integer({ min: 0, max: 6 })
    .map((n) => term(`Time.at(${n}).utc`, () => new Date(n * 1000)));
  const step = fc.oneof(literals(1, 2, -1, -4, 0, 0.25, float(3), 2n), literals("a", [1]), dates);
  const steps = programs(
    ranges(dates, fc.oneof(dates, dates, literals(null))),
    chained(form("step", step), fc.oneof(form("first", integers(1, 30)), form("size inspect"))),
    form("step size"),
  );
  checkPrograms(60, steps);
});

test("a range of objects follows their succ and their + as in Ruby", () => {
  class Floor extends Data.define("n") {
    succ() {
      return new Floor(this.n + 1);
    }
    "+"(count) {
      return new Floor(this.n + count);
    }
    compareTo(other) {
      return other instanceof Floor ? this.n - other.n : undefined;
    }
  }
  ruby.run(`Floor = Data.define(:n) do
    def succ = Floor.new(n + 1)
    def +(count) = Floor.new(n + count)
    def <=>(other) = (n - other.n if other.is_a?(Floor))
  end`);
  const floors = fc.integer({ min: 0, max: 6 }).map((n) => term(`Floor.new(${n})`, () => new Floor(n)));
  const anywhere = [
    form("size step"),
    form("first", integers(0, 3)),
    chained(form("step", integers(-2, 3)), form("first", integers(1, 9))),
    chained(form("each reverse_each"), form("first", integers(1, 9))),
  ];
  const steps = programs(
    ranges(floors, floors),
    ...anywhere,
    form("to_a count min max minmax"),
    form("last min max", integers(0, 3)),
    form("include? cover?", floors),
    form("cover? overlap?", ranges(floors, floors)),
  );
  checkPrograms(100, steps);
  checkPrograms(10, programs(ranges(floors, literals(null)), ...anywhere));
});

test("the result of step has a last number, and is compared, as in Ruby", () => {
  const stepped = sentTo(ranges(integers(1, 3), literals(0, 6, 7, null)), form("step", literals(1, 3, -1)));
  const steps = programs(stepped, form("last"), form("last", integers(0, 4)), form("== eql?", stepped));
  checkPrograms(100, steps);
});

test("step gives Ruby's numbers", () => {
  const stepped = sentTo(ranges(number, number), form("step", fc.oneof(number, literals(0.25, 0.3))));
  // Ours gives a plain number where Ruby's gives a whole Float.
  const plain = (numbers: Term) => term(`${numbers.ruby}.map { it % 1 == 0 ? it.to_i : it }`, numbers.js);
  checkPrograms(
    200,
    stepped.map((steps) => [steps, call(steps, "size"), plain(call(steps, "to_a"))]),
  );
  const huge = ranges(literals(2n ** 64n, 2 ** 53 - 3), literals(null, 2n ** 64n + 9n));
  checkPrograms(
    10,
    huge.map((whole) => [call(call(whole, "step", literal(2)), "first", literal(4))]),
  );
});

test("the readers read the ranges that Ruby writes, and Ruby reads those that toYaml writes", () => {
  ruby.run('require "yaml"');
  const source =
    '[1..5, -1.5...2.0, (1..), (..5), nil..nil, "a".."c", :a...:b, {(1..) => (...3), ("a"..) => 1}]';
  const printed = ruby.run(`${source}.inspect`);
  const options = { keepFloats: true };
  const value = parseRuby(source, options);
  expect(inspect(value)).toBe(printed);
  expect(inspect(parseRuby(printed, options))).toBe(printed);
  expect(inspect(parseYaml(ruby.run(`${source}.to_yaml`), options))).toBe(printed);
  ruby.run("def reread(yaml) = YAML.unsafe_load(yaml).inspect");
  expect(ruby.call("reread", toYaml(value))).toBe(printed);
  const older = "- !ruby/range 1...5\n- !ruby/range a..c\n- !ruby/range 1.5..\n- !ruby/range ..4";
  expect(inspect(parseYaml(older))).toBe(ruby.call("reread", older));
  expect(() => parseRuby('[1.."a"]')).toThrow("bad value for range at line 1, column 2");
  expect(() => parseYaml("!ruby/range 1..a")).toThrow("is not a range between two values that compare");
});
