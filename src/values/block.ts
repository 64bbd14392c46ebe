import { ArgumentError } from "../errors.js";
import { arityError } from "./coerce.js";

/** A Ruby block: a function of the values that a method yields. */
export type Block<Args extends unknown[], Answer = unknown> = (...args: Args) => Answer;

/** Ruby's `block_given?`, for a method whose only other arguments are the `before` it has already read. */
export function blockGiven<F>(block: F | undefined, before: number = 0): block is F {
  if (typeof block === "function") return true;
  if (block === undefined) return false;
  throw arityError(before + 1, `${before}`);
}

export function optionalBlock<F>(block: F | undefined): F | undefined {
  blockGiven(block);
  return block;
}

export function requireBlock<F>(block: F | undefined, message: string = "no block given"): F {
  if (blockGiven(block)) return block;
  throw new ArgumentError(message);
}

/** Removes a function from the last place of an argument list, and gives it as the block. */
export function takeBlock<Args extends unknown[], Answer = unknown>(
  args: unknown[],
): Block<Args, Answer> | undefined {
  return typeof args[args.length - 1] === "function" ? (args.pop() as Block<Args, Answer>) : undefined;
}
