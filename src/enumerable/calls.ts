// How a call of an Enumerable method ends: with a result, an enumerator, or one more step of a lazy chain.
import { make } from "../factories.js";
import { sharedSymbol } from "../process-wide.js";
import { blockGiven, requireBlock, type Block } from "../values/calling/block.js";
import { inspect } from "../values/printing/inspect.js";
import { list } from "../values/calling/options.js";
import type { Enumerator } from "./enumerator/enumerator.js";
import { drivenBy, toArray, type Source } from "./source.js";

/** The method that gives what Enumerable's algorithms run over. */
export const SOURCE: unique symbol = Symbol("source");

/** Marks a lazy chain. */
export const LAZY: unique symbol = sharedSymbol("lazy");

export interface Receiver<E, A extends unknown[]> {
  [SOURCE](): Source<E, A>;
}

/** A step that makes a list from a source and a block. */
export type Stage = <F, B extends unknown[]>(
  source: Source<F, B>,
  block: Block<B>,
) => Source<unknown, unknown[]>;

/** A method call that can be run with a block, or put off as an enumerator. */
export interface Call<E, A extends unknown[]> {
  readonly method: string;
  readonly args?: readonly unknown[];
  /** What the method yields to its block. */
  readonly yields: Source<E, A>;
  run(block: Block<A>): unknown;
}

export function isLazy(value: object): boolean {
  return LAZY in value;
}

/** An enumerator as Ruby prints it: `#<Enumerator: {a: 1}:each_slice(2)>`. */
function describeCall(type: string, receiver: object, method: string, args: readonly unknown[] = []): string {
  const given = args.length > 0 ? `(${list(args)})` : "";
  return `#<${type}: ${inspect(receiver)}:${method}${given}>`;
}

/** What a method returns without its block. */
export function enumeratorFor<E, A extends unknown[]>(
  receiver: object,
  { method, args, yields, run }: Call<E, A>,
): Enumerator<E, A, never> {
  return make.enumerator({ yields, run, describe: () => describeCall("Enumerator", receiver, method, args) });
}

/** Runs a call with its block, or else gives its enumerator. */
export function runCall<E, A extends unknown[]>(
  receiver: object,
  block: Block<A> | undefined,
  call: Call<E, A>,
): unknown {
  return blockGiven(block, call.args?.length) ? call.run(block) : enumeratorFor(receiver, call);
}

/** `runCall`, for a method that yields the receiver's own elements. */
export function runMethod<E, A extends unknown[]>(
  receiver: Receiver<E, A>,
  method: string,
  block: Block<A> | undefined,
  run: (block: Block<A>) => unknown,
): unknown {
  return blockGiven(block)
    ? run(block)
    : enumeratorFor(receiver, { method, yields: receiver[SOURCE](), run });
}

/** `runCall`, for a method that changes its receiver, and whose enumerator therefore changes it too. */
export function runChange<E, A extends unknown[]>(
  receiver: object,
  block: Block<A> | undefined,
  call: Call<E, A>,
): unknown {
  return runCall(receiver, block, { ...call, yields: drivenBy(call.yields, call.run) });
}

/** `runCall`, for a method that a lazy chain takes as one more step when it has no block. */
export function runOrStep<E, A extends unknown[]>(
  receiver: object,
  block: Block<A> | undefined,
  call: Call<E, A>,
): unknown {
  if (!isLazy(receiver) || blockGiven(block, call.args?.length)) return runCall(receiver, block, call);
  return gather(receiver, call.method, call.yields, call.args);
}

/** A method of the `each` family. It ignores the block's answers, and returns the receiver. */
export function iterate<E, A extends unknown[]>(
  receiver: object,
  method: string,
  yields: Source<E, A>,
  block: Block<A> | undefined,
  args?: readonly unknown[],
): unknown {
  return runOrStep(receiver, block, { method, args, yields, run: visiting(yields, receiver) });
}

/** The body of a method that passes each element to its block, and then returns `result`. */
export function visiting<E, A extends unknown[]>(source: Source<E, A>, result: unknown): Call<E, A>["run"] {
  return (block) => {
    source.each(block);
    return result;
  };
}

/** What a method that makes a list gives: the list, or for a lazy chain a longer chain. */
export function gather<E, A extends unknown[]>(
  receiver: object,
  method: string,
  source: Source<E, A>,
  args?: readonly unknown[],
): E[] {
  if (!isLazy(receiver)) return toArray(source);
  // A lazy chain has types of its own, in `Lazy`.
  return make.lazy(source, () => describeCall("Enumerator::Lazy", receiver, method, args)) as never;
}

/** A method that makes a list with its block. Without one, its enumerator yields `yields`. */
export function gatherWith<E, A extends unknown[]>(
  receiver: Receiver<E, A>,
  method: string,
  block: Block<A> | undefined,
  stage: Stage,
  yields: Source<E, A> = receiver[SOURCE](),
): unknown {
  if (isLazy(receiver)) requireBlock(block, `tried to call lazy ${method} without a block`);
  const run = (given: Block<A>): unknown => gather(receiver, method, stage(receiver[SOURCE](), given));
  return runCall(receiver, block, { method, yields, run });
}

export const GENERATOR = "#<Enumerator: #<Enumerator::Generator>:each>";

/** An enumerator that stands for no method call, and is lazy if the receiver is. */
export function generate<E>(receiver: object, yields: Source<E, [E]>): Enumerator<E> {
  return asLazyAs(
    receiver,
    make.enumerator({ yields, run: visiting(yields, undefined), describe: () => GENERATOR }),
  );
}

export function asLazyAs<E, A extends unknown[]>(
  receiver: object,
  enumerator: Enumerator<E, A>,
): Enumerator<E, A> {
  return isLazy(receiver) ? (enumerator.lazy() as never) : enumerator;
}
