import fc from "fast-check";
import { RuntimeError } from "../../src";
import { called, list, literals, term, type Term } from "./terms";

const NAMES = ["a", "b", "c"];

export const param = (index: number): Term => term(NAMES[index], (params) => params[index]);

export const raise = term('raise("boom")', () => {
  throw new RuntimeError("boom");
});

/** Has the values that are falsy in JS alone. */
export const verdict = literals(true, false, undefined, null, 0, "", true, false);

/** A block whose calls are not compared. */
export const quietBlock = (arity: number, answer: Term): Term => ({
  role: "block",
  ruby: `{ |${NAMES.slice(0, arity)}| ${answer.ruby} }`,
  js:
    () =>
    (...args) =>
      answer.js(args),
});

/**
 * Blocks that log their arguments, give a few answers in turn, and may have an effect on one call.
 * Only Ruby's block is told the arity, so a call with other arguments in JS shows in the log.
 */
export function blocks(
  arity: number,
  answer: fc.Arbitrary<Term>,
  effect: fc.Arbitrary<Term> = fc.constant(raise),
) {
  const names = NAMES.slice(0, arity).join(", ");
  return fc
    .tuple(fc.array(answer, { minLength: 1, maxLength: 4 }).map(list), fc.nat(2), fc.nat(3), effect)
    .map(([answers, dice, turn, action]): Term => {
      const acts = dice === 2;
      const act = acts ? `${action.ruby} if n == ${turn}; ` : "";
      return {
        role: "block",
        ruby: `{ |${names}; n| n = called(${names}); ${act}${answers.ruby}.rotate(n)[0] }`,
        js:
          () =>
          (...args) => {
            const n = called(...args);
            if (acts && n === turn) action.js(args);
            const choices = answers.js(args);
            return choices[n % choices.length];
          },
      };
    });
}

/** A block as an ordinary argument. */
export const asProc = (block: Term): Term => term(`proc ${block.ruby}`, block.js);
