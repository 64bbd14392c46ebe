// What the random programs stay away from, each shown on both sides so that a change in either is seen.
import { enumerable, float, inspect, range, RubyHash, sym } from "../../../src";
import { ruby } from "../runner";

function answerOf(action: () => unknown): string {
  try {
    return inspect(action());
  } catch (error) {
    return error.name;
  }
}

const oneTwo = () => RubyHash.of(1, 2, 3, 4);

test.each([
  {
    what: "an enumerator shows the main name of an alias",
    source: "{ 1 => 2 }.filter",
    theirs: "#<Enumerator: {1 => 2}:filter>",
    action: () => RubyHash.of(1, 2).filter(),
    ours: "#<Enumerator: {1 => 2}:select>",
  },
  {
    what: "a lazy take shows its count as given",
    source: "[].lazy.take(1.5)",
    theirs: "#<Enumerator::Lazy: #<Enumerator::Lazy: []>:take(1)>",
    action: () => enumerable([]).lazy().take(1.5),
    ours: "#<Enumerator::Lazy: #<Enumerator::Lazy: []>:take(1.5)>",
  },
  {
    what: "assoc prefers the eql? key in a small hash too",
    source: "{ 1.0 => :a, 1 => :b }.assoc(1)",
    theirs: "[1.0, :a]",
    action: () => RubyHash.of(float(1), sym("a"), 1, sym("b")).assoc(1),
    ours: "[1, :b]",
  },
  {
    what: "merge! raises once its block has frozen the hash, even if the value stays",
    source: "h = { 1 => 2, 3 => 4 }; h.merge!(h.dup) { |_, old| h.freeze; old }",
    theirs: "{1 => 2, 3 => 4}",
    action: (h = oneTwo()) => h.mergeInPlace(h.dup(), (_, old) => (h.freeze(), old)),
    ours: "FrozenError",
  },
  {
    what: "transform_keys! deletes nothing once its block has frozen the hash",
    source: "h = { 1 => 2, 3 => 4 }; (h.transform_keys! { h.freeze; 0 } rescue nil); h",
    theirs: "{3 => 4}",
    action: (h = oneTwo()) => (answerOf(() => h.transformKeysInPlace(() => (h.freeze(), 0))), h),
    ours: "{1 => 2, 3 => 4}",
  },
  {
    what: "transform_keys! on an identity hash tells equal keys apart",
    source: "{ 1 => 2, [9] => 4 }.compare_by_identity.transform_keys! { [9] }.size",
    theirs: "3",
    action: () =>
      RubyHash.of(1, 2, [9], 4)
        .compareByIdentity()
        .transformKeysInPlace(() => [9]).size,
    ours: "2",
  },
  {
    what: "each_cons does not hand its block's answer to the method before it",
    source: "h = { 1 => 2, 3 => 4 }; h.transform_values!.each_cons(1) { 0 }; h",
    theirs: "{1 => 0, 3 => 0}",
    action: (h = oneTwo()) => (h.transformValuesInPlace().eachCons(1, () => 0), h),
    ours: "{1 => nil, 3 => nil}",
  },
  {
    what: "a lazy zip after with_index yields the row whole",
    source: "[1].lazy.with_index.zip([2]).map { |row| row }.to_a",
    theirs: "[[1, 0]]",
    action: () =>
      enumerable([1])
        .lazy()
        .withIndex()
        .zip([2])
        .map((row) => row)
        .toArray(),
    ours: "[[[1, 0], 2]]",
  },
  {
    what: "nothing gets past a lazy take(0)",
    source: "[1].lazy.take(0).map { raise }.each_with_index.to_a",
    theirs: "RuntimeError",
    action: () =>
      enumerable([1])
        .lazy()
        .take(0)
        .map(() => RubyHash.new().fetch(0))
        .eachWithIndex()
        .toArray(),
    ours: "[]",
  },
  {
    // The one that is not kept out of the programs: another seed may meet it.
    what: "each_cons walks a source that is known to be too short",
    source: "[1].lazy.map { raise }.each_cons(2).to_a",
    theirs: "[]",
    action: () =>
      enumerable([1])
        .lazy()
        .map(() => RubyHash.new().fetch(0))
        .eachCons(2)
        .toArray(),
    ours: "KeyError",
  },
  {
    what: "the last of a fractional step is the last that it yields",
    source: "(0.1..0.7).step(0.2).then { [it.last, it.to_a.last] }",
    theirs: "[0.5, 0.7]",
    action: (steps = range(0.1, 0.7).step(0.2)) => [steps.last(), steps.toArray().at(-1)],
    ours: "[0.7, 0.7]",
  },
  {
    what: "a step with no numbers has no last one",
    source: "(0...0).step(1).last",
    theirs: "-1",
    action: () => range(0, 0, { excludeEnd: true }).step(1).last(),
    ours: "nil",
  },
  {
    what: "cover? answers for a beginless range of strings",
    source: '(.."c").cover?(..."d")',
    theirs: "RangeError",
    action: () => range(null, "c").cover(range(null, "d", { excludeEnd: true })),
    ours: "false",
  },
  {
    what: "a step of 0 is refused between strings too",
    source: '("a".."c").step(0).to_a',
    theirs: '["a"]',
    action: () => range("a", "c").step(0).toArray(),
    ours: "ArgumentError",
  },
  {
    what: "an empty range of letters does not include its end",
    source: '("z".."a").include?("a")',
    theirs: "true",
    action: () => range("z", "a").includes("a"),
    ours: "false",
  },
  {
    what: "slice_before takes nil as a pattern",
    source: "[1, nil].slice_before(nil).to_a",
    theirs: "NoMethodError",
    action: () => enumerable([1, null]).sliceBefore(null).toArray(),
    ours: "[[1], [nil]]",
  },
])("unlike in Ruby, $what", ({ source, theirs, action, ours }) => {
  expect(ruby.run(`begin; (${source}).inspect; rescue => error; error.class; end`)).toBe(theirs);
  expect(answerOf(action)).toBe(ours);
});
