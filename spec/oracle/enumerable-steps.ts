// Operation tables for Enumerable, Enumerator and Lazy. `width` is how many values the receiver yields at a time.
import fc from "fast-check";
import { compare, enumerable, float, range, RubyHash, RubySet, sym } from "../../src";
import { blocks, param, quietBlock, verdict } from "./blocks";
import {
  assign,
  call,
  called,
  chained,
  form,
  integers,
  Key,
  list,
  literal,
  literals,
  term,
  variable,
  type Message,
  type Term,
} from "./terms";

type Width = 1 | 2;

const ITEMS = [
  0,
  1,
  1,
  2,
  3,
  float(1),
  1.5,
  "a",
  "b",
  sym("a"),
  null,
  undefined,
  false,
  [1, 2],
  [1, [2]],
  new Key(0),
  new Key(3),
  new Map([[1, 2]]),
];
const anyItem = fc.constantFrom(...ITEMS);
const upTo = (maxLength: number, item: fc.Arbitrary<unknown>) => fc.array(item, { maxLength, size: "max" });

export const item = literals(...ITEMS);
export const array = upTo(12, anyItem).map(literal);

export const sequenceOf = (items: Term) => term(`Sequence.new(${items.ruby})`, () => enumerable(items.js()));
export const sequence = array.map(sequenceOf);
export const hash = upTo(14, fc.tuple(anyItem, anyItem)).map((pairs) => literal(new Map(pairs as [])));
export const set = upTo(14, anyItem).map((items) => literal(new Set(items)));

/** Counts from 0, and logs each pull and its own closing. It ends, so that a search in vain does too. */
class Counter {
  constructor(private limit: number) {}
  inspect = () => "Counter";

  *[Symbol.iterator]() {
    try {
      for (let i = 0; i < this.limit; i++) {
        called("pull", i);
        yield i;
      }
    } finally {
      called("close");
    }
  }
}

export const counterTo = (limit: number) =>
  term(`Counter.new(${limit})`, () => enumerable(new Counter(limit)));
export const counter = fc.nat(12).map(counterTo);

/** A user's own pattern. */
class Even {
  "===" = (value) => Number.isInteger(value) && value % 2 === 0 && 0;
  inspect = () => "Even";
}

/** Sends a few messages to one receiver, and then shows the receiver. */
export const programs = (receiver: fc.Arbitrary<Term>, ...forms: fc.Arbitrary<Message>[]) =>
  fc
    .tuple(receiver, fc.array(fc.oneof(...forms), { minLength: 1, maxLength: 16, size: "max" }))
    .map(([first, messages]) => [
      assign("x", first),
      ...messages.map((send) => send(variable("x"))),
      variable("x"),
    ]);

const count = fc.oneof(integers(0, 4), integers(1, 4), integers(1, 4), literals(-1, 100, 1.5, "a"));
export const patterns = fc.constantFrom(
  term("/a/", () => /a/),
  term("String", () => String),
  term("Numeric", () => Number),
  term("Symbol", () => Symbol),
  term("Array", () => Array),
  term("Hash", () => RubyHash),
  term("Key", () => Key),
  term("(1..2)", () => range(1, 2)),
  term('("a"..)', () => range("a", null)),
  term('Set[1, "a", [1, 2]]', () => RubySet.of(1, "a", [1, 2])),
  term("Set[nil, :a]", () => new Set([null, sym("a")])),
  term("Even.new", () => new Even()),
);
const pattern = fc.oneof(item, patterns);
// Ruby's slice_before takes a nil pattern for a missing block.
const boundary = pattern.filter(({ ruby }) => ruby !== "nil");
const others = fc.oneof(array, array, hash, set, literals(1, null));
const memo = fc.constant(literal([]));
const chunkKey = literals(1, 1, float(1), false, null, sym("_alone"), sym("_separator"), sym("_other"));

function blocksFor(width: Width) {
  const element = width === 1 ? param(0) : list([param(0), param(1)]);
  return {
    test: blocks(width, verdict),
    mapper: blocks(width, fc.oneof(item, fc.constantFrom(element, param(width - 1)))),
    pairMaker: blocks(
      width,
      fc.oneof(item, ...[1, 2, 3].map(() => item.map((value) => list([element, value])))),
    ),
  };
}

const listed = (message: fc.Arbitrary<Message>) =>
  message.map((send): Message => (receiver) => {
    const answer = send(receiver);
    return term(`${answer.ruby}.to_a`, () => {
      const items = answer.js();
      return Array.isArray(items) ? items : items.toArray();
    });
  });

/** The forms that give their answer at once, also on a Lazy. */
export function reducers(width: Width): fc.Arbitrary<Message>[] {
  const { test, mapper, pairMaker } = blocksFor(width);
  return [
    form("to_a entries first count tally to_set to_h"),
    form("first", count),
    form("all? any? none? one?"),
    form("all? any? none? one?", pattern),
    form("all? any? none? one? count find_index", test),
    form("find detect partition", test),
    form("find detect", fc.constant(term("proc { :none }", () => () => sym("none"))), test),
    form("count find_index include? member?", item),
    form("group_by to_set", mapper),
    form("to_h", pairMaker),
    form("tally", literals(new Map([[1, 5]]), new Map([[1, "a"]]), 1)),
    form("inject reduce", blocks(2, item)),
    form("inject reduce", item, blocks(2, fc.constant(list([param(1)])))),
    form("min_by max_by minmax_by", blocks(width, integers(0, 3))),
    form("sum", blocks(width, integers(-3, 3))),
    form("each_with_object", memo, blocks(2, item)),
    form("each_slice each_cons", count, blocks(1, item)),
    form("reverse_each each_entry", mapper),
    form("cycle", count, mapper),
    form("zip", others, blocks(1, item)),
    // These go no further in a lazy chain: see suites/differences.ts.
    listed(form("filter find_all collect collect_concat", mapper)),
    listed(fc.oneof(form("zip", others), form("zip", array, others))),
    listed(form("take drop", count)),
  ];
}

/** The forms that give an array, but on a Lazy give a Lazy: those that keep the elements, and those that make others. */
export function stages(width: Width) {
  const { test, mapper } = blocksFor(width);
  return {
    keeping: [
      form("select reject", test),
      form("take_while drop_while", test),
      form("take drop", integers(1, 5)),
      form("grep grep_v", pattern),
      form("uniq compact"),
      form("uniq", mapper),
    ],
    making: [
      form("map filter_map flat_map", mapper),
      form("grep grep_v", pattern, mapper),
      ...(width === 1 ? [form("zip", array)] : []),
    ],
  };
}

/** The forms that give an Enumerator, or a Lazy on a Lazy, by how many values that yields. */
export function enumerators(width: Width): Record<Width, fc.Arbitrary<Message>[]> {
  const byWidth = {
    1: [
      form("each_slice each_cons", count),
      form("chunk", blocks(width, chunkKey)),
      form("chunk_while slice_when", blocks(2, verdict)),
      form("slice_before slice_after", fc.oneof(boundary, blocks(width, verdict))),
    ],
    2: [form("each_with_object", memo)],
  };
  byWidth[width].push(form("reverse_each"), form("cycle", integers(-1, 2)));
  return byWidth;
}

/** Up to `depth` links and then an end, each of them right for the width before it. */
export function chains(
  width: Width,
  depth: number,
  links: (width: Width) => Record<Width, fc.Arbitrary<Message>[]>,
  ends: (width: Width) => fc.Arbitrary<Message>[],
): fc.Arbitrary<Message> {
  const end = fc.oneof(...ends(width));
  if (depth === 0) return end;
  const longer = ([1, 2] as const)
    .filter((next) => links(width)[next].length > 0)
    .map((next) => ({
      weight: links(width)[next].length,
      arbitrary: chained(fc.oneof(...links(width)[next]), chains(next, depth - 1, links, ends)),
    }));
  return fc.oneof({ weight: 3, arbitrary: end }, ...longer);
}

/** Methods whose enumerator hands the answers of a later block back to them, with the width that they yield. */
export const HASH_ENUMERATORS: Record<Width, string> = {
  1: "each_key each_value transform_keys transform_values transform_keys! transform_values!",
  2: "each each_pair select reject select! reject! keep_if delete_if",
};
export const BLOCKLESS = "each each_entry map flat_map filter_map find_all select reject partition group_by";
export const SEARCHES = "find find_index take_while drop_while";

export const indexing = [
  form("with_index each_with_index"),
  form("with_index", literals(1, -2, null)),
  form("with_object each_with_object", memo),
];

/** Ends that hand their block's answers back to the method that made the enumerator, or hand it nil. */
export function answeringEnds(width: Width): fc.Arbitrary<Message>[] {
  const answer = fc.oneof(verdict, item);
  return [
    form("to_a first size inspect"),
    form("map select", blocks(width, answer)),
    form("each", blocks(width, answer)),
    form("with_index each_with_index", blocks(2, answer)),
    form("with_index", literals(1, -2, null, "a"), blocks(2, answer)),
    form("with_object each_with_object", memo, blocks(2, answer)),
  ];
}

export function enumeratorEnds(width: Width): fc.Arbitrary<Message>[] {
  return [
    ...answeringEnds(width),
    chained(form("chain +", array), form("to_a size inspect")),
    fc.oneof(...reducers(width), ...stages(width).keeping, ...stages(width).making),
  ];
}

export function lazyLinks(width: Width): Record<Width, fc.Arbitrary<Message>[]> {
  const links = enumerators(width);
  links[width].push(...stages(width).keeping, form("lazy"));
  links[1].push(...stages(width).making, form("with_index", integers(0, 1), blocks(2, item)));
  links[2].push(form("with_index"), form("with_index", integers(-1, 1)));
  return links;
}

export const lazyEnds = (width: Width) => [
  form("force to_a first size inspect"),
  form("first", integers(0, 4)),
  chained(form("take drop cycle", integers(-1, 0)), form("size")),
  chained(form("each_with_index each_entry"), form("to_a first")),
  chained(form("eager"), form("to_a size first inspect")),
  fc.oneof(...reducers(width)),
];

// Ruby's sort is not stable and compares in an order of its own, so these lists have no ties that show.
const number = fc.oneof(
  fc.integer({ min: -9, max: 9 }),
  fc.constantFrom(0.5, -2.5, float(20), 2n ** 70n, Infinity),
);
const text = fc.string({ unit: fc.constantFrom("a", "B", "é", "\uffee", "😀"), maxLength: 3 });
export const comparables = fc
  .constantFrom<fc.Arbitrary<unknown>[]>(number, text, text.map(sym), upTo(2, number))
  .chain((kind) => upTo(10, kind));

const reverseOrder = fc.constant(
  quietBlock(
    2,
    term("b <=> a", ([a, b]) => compare(b, a)),
  ),
);
export function orderings(width: Width): fc.Arbitrary<Message>[] {
  const byFirst = blocks(width, fc.constant(param(0)));
  return [
    form("sort min max minmax"),
    form("sort min max minmax", reverseOrder),
    form("min max", count),
    form("min max", count, reverseOrder),
    form("sort_by min_by max_by minmax_by", byFirst),
    form("min_by max_by", count, byFirst),
    chained(form("sort_by min_by max_by minmax_by"), form("with_index", blocks(2, fc.constant(param(0))))),
  ];
}

/** Our `sum` gives a plain number where Ruby's gives a Float. */
export const plainSum = (items: Term, ...args: Term[]): Term => {
  const sum = call(items, "sum", ...args);
  return term(`${sum.ruby}.then { it.is_a?(Float) && it.abs < 2**53 && it % 1 == 0 ? it.to_i : it }`, sum.js);
};
