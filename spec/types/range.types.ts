import { expectTypeOf } from "expect-type";
import { float, range, RubyRange, type Enumerator, type Returns } from "ruby-hash";

declare const stride: number;

expectTypeOf(range("a", "z").step(2).toArray()).toEqualTypeOf<string[]>();
expectTypeOf(range("a", "aaa").step("a").toArray()).toEqualTypeOf<string[]>();
expectTypeOf(range(1, 9).step(2).last()).toEqualTypeOf<number | undefined>();
expectTypeOf(range(1, 9)["%"](0.5).last(2)).toEqualTypeOf<number[]>();
expectTypeOf(
  range(1, 9)
    .step(2)
    .each(() => 0),
).toEqualTypeOf<RubyRange<number>>();
// @ts-expect-error: only a step between numbers has a last
range("a", "z").step(2).last();
// @ts-expect-error: a string is no step between numbers
range(1, 9).step("a");

// A Float as the step gives numbers, also between bigints.
expectTypeOf(range(1n, 3n).step(0.5).toArray()).toEqualTypeOf<number[]>();
expectTypeOf(range(1n, 3n).step(float(1)).toArray()).toEqualTypeOf<number[]>();
range(1n, 3n).step(0.5, (x) => expectTypeOf(x).toEqualTypeOf<number>());
range(1n, 3n).step(2, (x) => expectTypeOf(x).toEqualTypeOf<bigint>());
expectTypeOf(range(1n, 3n).step().toArray()).toEqualTypeOf<bigint[]>();
expectTypeOf(range(1n, 3n).step(-2).toArray()).toEqualTypeOf<bigint[]>();
expectTypeOf(range(1n, 3n).step(2n).toArray()).toEqualTypeOf<bigint[]>();
expectTypeOf(range(1n, 3n).step(stride).toArray()).toEqualTypeOf<bigint[]>();
declare const wide: bigint;
expectTypeOf(range(1n, 3n).step(wide).toArray()).toEqualTypeOf<bigint[]>();

export function everyOther<T>(whole: RubyRange<T>): Enumerator<T> {
  return whole.step(2);
}
export const stillAnEnumerator: Enumerator<number> = range(1, 9).step(2);

export class Span extends RubyRange<number> {
  evens(): number[] {
    return this.step(2).last(2);
  }
}
export const anyRange: RubyRange = new Span(1, 2);

export class Stepper extends RubyRange<number> {
  override step(step?: number): Enumerator<number, [number], Returns<this>>;
  override step(block: (n: number) => unknown): this;
  override step(step: number, block: (n: number) => unknown): this;
  override step(): unknown {
    return this.each();
  }
}
