// A result's type comes from the receiver. An annotation on the variable or the block must not replace it.
import { enumerable, RubyHash, type IndifferentHash } from "ruby-hash";

const words = RubyHash.from({ a: "x" });
const rows = enumerable([{ id: "x" }]);
type Numbers = RubyHash<unknown, number>;

// @ts-expect-error it is a string
export const dug: number | undefined = words.dig("a");
// @ts-expect-error they are strings
export const converted: Numbers = words.toH();
// @ts-expect-error they are strings
export const paired: Numbers = words.each().toH();
// @ts-expect-error they are strings
export const merged: Numbers = words.deepMerge({ b: 1 });
// @ts-expect-error they are strings
export const overridden: Numbers = words.deepMergeOverride({ b: 1 });
// @ts-expect-error they are strings
export const compacted: Numbers = words.compactBlank();
// @ts-expect-error they are strings
export const stringified: Numbers = words.deepStringifyKeys();
// @ts-expect-error they are strings
export const indifferent: IndifferentHash<string, number> = words.withIndifferentAccess();
// @ts-expect-error they are strings
export const object: Record<string, number> = words.toObject({ deep: true });
// @ts-expect-error the keys are symbols
export const symbolized: RubyHash<number, string> = words.symbolizeKeys();
// @ts-expect-error they are strings
export const plucked: number[] = rows.pluck("id");
// @ts-expect-error it is a bigint
export const total: number = enumerable([1n]).sum();

// @ts-expect-error they are strings
words.deepTransformValues((n: number) => n + 1);
// @ts-expect-error they are strings
words.deepTransformKeys((n: number) => n + 1);
// @ts-expect-error they are strings
words.deepMerge({ a: 1 }, (_key, mine: number) => mine);
