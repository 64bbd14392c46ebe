import { expectTypeOf } from "expect-type";
import { Data, Enumerable, range, RubyHash } from "ruby-hash";

class Tree<T> extends Enumerable<T> {
  constructor(
    readonly value: T,
    readonly children: Tree<T>[] = [],
  ) {
    super();
  }
  *[Symbol.iterator](): Generator<T> {
    yield this.value;
    for (const child of this.children) yield* child;
  }
}
const tree = new Tree(1);
expectTypeOf(tree.select((n) => n > 1)).toEqualTypeOf<number[]>();
expectTypeOf(tree.each((n) => n + 1)).toEqualTypeOf<Tree<number>>();
expectTypeOf(tree.each_slice(2).toArray()).toEqualTypeOf<number[][]>();
expectTypeOf(tree.groupBy(String)).toEqualTypeOf<RubyHash<string, number[]>>();
expectTypeOf(tree.sum()).toEqualTypeOf<number>();
export const fitting: Enumerable<number>[] = [tree, range(1, 2)];
// @ts-expect-error it has no iterator
export class Empty extends Enumerable<number> {}
// @ts-expect-error it is abstract
new Enumerable();

// Ranges of dates and of objects
class Span {
  constructor(readonly days: number) {}
}
class Day {
  constructor(readonly n: number) {}
  "+"(span: Span) {
    return new Day(this.n + span.days);
  }
}
const days = range(new Day(1), new Day(9));
expectTypeOf(days.step(new Span(2)).toArray()).toEqualTypeOf<Day[]>();
days.step(new Span(2), (day) => expectTypeOf(day).toEqualTypeOf<Day>());
// @ts-expect-error a day adds only a span
days.step("a");
expectTypeOf(range(new Date(), null).step(60).first(2)).toEqualTypeOf<Date[]>();
expectTypeOf(days["overlap?"](days)).toEqualTypeOf<boolean>();

// A Data may have a "[]" of its own, with any parameters.
class Length extends Data.define("n")<[number]> {
  static override "[]"(text: string) {
    return new Length(text.length);
  }
}
expectTypeOf(Length["[]"]("abc")).toEqualTypeOf<Length>();
