import { ArgumentError } from "../../errors.js";
import { arityError, checkArity } from "./coerce.js";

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

/** `takeBlock`, and then a check of how many arguments are left. `undefined` may stand in the block's place. */
export function splitBlock<Args extends unknown[], Answer = unknown>(
  args: unknown[],
  least: number,
  most: number = least,
): Block<Args, Answer> | undefined {
  const block = takeBlock<Args, Answer>(args);
  if (block === undefined && args.length === most + 1 && args[most] === undefined) args.pop();
  checkArity(args.length, least, most);
  return block;
}
