import fc from "fast-check";
import { Enumerable, enumerable, float, inspect } from "../../../src";
import {
  answeringEnds,
  array,
  SEARCHES,
  BLOCKLESS,
  chains,
  comparables,
  counter,
  enumeratorEnds,
  enumerators,
  hash,
  HASH_ENUMERATORS,
  indexing,
  item,
  lazyEnds,
  lazyLinks,
  orderings,
  plainSum,
  programs,
  reducers,
  sequence,
  sequenceOf,
  set,
  stages,
} from "../enumerable-steps";
import { checkPrograms, methodsOf } from "../runner";
import {
  assign,
  call,
  chained,
  form,
  literal,
  literals,
  sentTo,
  term,
  variable,
  type Message,
} from "../terms";

const x = variable("x");

/** The same as prelude.rb's Sequence. */
class OwnSequence extends Enumerable {
  constructor(readonly items) {
    super();
  }
  get size() {
    return this.items.length;
  }
  *[Symbol.iterator]() {
    yield* this.items;
  }
  inspect() {
    return inspect(this.items);
  }
}
const ownClass = sequence.map((list) => term(list.ruby, () => new OwnSequence([...list.js()])));

const RECEIVERS = [
  { name: "a hash", receiver: hash, width: 2 },
  { name: "an array", receiver: sequence, width: 1 },
  { name: "a set", receiver: set, width: 1 },
  { name: "a generator, counting pulls", receiver: counter, width: 1 },
  { name: "a class that extends Enumerable", receiver: ownClass, width: 1 },
] as const;

describe.each(RECEIVERS)("on $name", ({ receiver, width }) => {
  test("Enumerable's methods do as in Ruby", () => {
    const { keeping, making } = stages(width);
    checkPrograms(50, programs(receiver, ...reducers(width), ...keeping, ...making));
  });

  test("enumerator chains do as in Ruby", () => {
    const links = (before) => ({ 1: enumerators(before)[1], 2: [...enumerators(before)[2], ...indexing] });
    const startingWith = (start: fc.Arbitrary<Message>, yields) =>
      chained(start, chains(yields, 2, links, enumeratorEnds));
    checkPrograms(
      30,
      programs(
        receiver,
        startingWith(form(BLOCKLESS), width),
        startingWith(form("each_with_index"), 2),
        ...([1, 2] as const).map((yields) => startingWith(fc.oneof(...enumerators(width)[yields]), yields)),
      ),
    );
  });

  test("lazy chains do as in Ruby", () => {
    checkPrograms(30, programs(receiver, chained(form("lazy"), chains(width, 3, lazyLinks, lazyEnds))));
  });
});

test("enumerators whose method heeds a later block return and change what they do in Ruby", () => {
  const rest = (width) => chains(width, 2, () => ({ 1: [], 2: indexing }), answeringEnds);
  const message = fc.oneof(
    chained(form(HASH_ENUMERATORS[1]), rest(1)),
    chained(form(HASH_ENUMERATORS[2]), rest(2)),
    chained(form(SEARCHES), rest(2)),
  );
  checkPrograms(
    300,
    fc.tuple(hash, message).map(([first, send]) => [assign("x", first), send(x), x]),
  );
});

test("next, peek and rewind do as in Ruby", () => {
  const [e1, e2] = [enumerators(1), enumerators(2)];
  const source = fc.oneof(
    sentTo(
      hash,
      fc.oneof(form("each each_key each_with_index map select transform_values"), ...e2[1], ...e2[2]),
    ),
    sentTo(sequence, fc.oneof(form(BLOCKLESS), ...e1[1], ...e1[2])),
    sentTo(sequence, chained(form("lazy"), fc.oneof(...lazyLinks(1)[1]))),
  );
  const steps = programs(source, form("next next next next next peek peek rewind size"));
  // The first step leaves something to call in case the second one raises.
  checkPrograms(
    60,
    steps.map((rest) => [assign("x", call(literal(new Map()), "each")), ...rest]),
  );
});

test("sorting does as in Ruby", () => {
  const keyed = comparables.map((keys) => literal(new Map(keys.map((key) => [key, 0]))));
  checkPrograms(30, programs(comparables.map(literal).map(sequenceOf), ...orderings(1)));
  checkPrograms(30, programs(keyed, ...orderings(2)));
});

test("two values of any kinds compare, or fail to, as in Ruby", () => {
  const two = fc
    .tuple(item, item)
    .map(([a, b]) => sequenceOf(term(`[${a.ruby}, ${b.ruby}]`, () => [a.js(), b.js()])));
  checkPrograms(
    60,
    two.map((items) => ["min", "max", "minmax", "sort"].map((name) => call(items, name))),
  );
});

test("sum adds as Ruby does", () => {
  const numbers = fc.oneof(
    fc.integer(),
    fc.double({ min: -1e9, max: 1e9, noNaN: true }),
    fc.constantFrom(0.1, 1e100, -1e100, float(3)),
  );
  const items = fc.oneof(
    fc.array(numbers).map(literal),
    array,
    literals(["a", "b"], [[1], [2, [3]]], [Infinity, 1], [Infinity, -Infinity]),
  );
  checkPrograms(
    60,
    items
      .map(sequenceOf)
      .map((terms) => [
        plainSum(terms),
        ...[10, 0.5, "", []].map((initial) => plainSum(terms, literal(initial))),
      ]),
  );
});

test("union, intersection and difference do as Array's", () => {
  const items = array.map((each) => term(each.ruby, () => enumerable(each.js())));
  checkPrograms(
    20,
    programs(
      items,
      form("| & -", fc.oneof(array, array, literals(1, null))),
      form("union intersection difference", array, array),
    ),
  );
});

test("the tables call every method of Enumerable and Lazy", () => {
  const { keeping, making } = stages(1);
  const onArray = fc.oneof(
    ...reducers(1),
    ...keeping,
    ...making,
    ...enumerators(1)[1],
    ...orderings(1),
    ...enumeratorEnds(1),
  );
  const lazily = chained(form("lazy"), chains(1, 1, lazyLinks, lazyEnds));
  const written = fc
    .sample(fc.oneof(onArray, lazily), { seed: 1, numRuns: 3000 })
    .map((send) => send(x).ruby)
    .join();
  const names = [...methodsOf("Enumerable"), ...methodsOf("Enumerator::Lazy")];
  expect(names.filter((name) => !written.includes(`.${name}(`)).sort()).toEqual(["enum_for", "to_enum"]);
});
