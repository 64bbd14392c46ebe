// Corners that random programs have found, written out so that they do not depend on the seed.
import { sym } from "../../../src";
import { quietBlock } from "../blocks";
import { counterTo } from "../enumerable-steps";
import { expectSameAsRuby } from "../runner";
import { assign, call, literal, variable } from "../terms";

const x = variable("x");
const lazy = call(counterTo(3), "lazy");
const frozen = assign("x", call(literal(new Map([[1, 2]])), "freeze"));

test.each([
  [
    "chunk gives an :_alone element before it pulls the next",
    call(call(lazy, "chunk", quietBlock(1, literal(sym("_alone")))), "first"),
  ],
  ["take(0) of an unknown size has no size", call(call(lazy, "take", literal(0)), "size")],
  ["cycle(0) of an unknown size has no size", call(call(lazy, "cycle", literal(0)), "size")],
  ["to_set of a set is that set", call(assign("x", literal(new Set([1]))), "to_set")],
  [
    "rehash while a frozen hash iterates is a FrozenError",
    call(frozen, "each", quietBlock(2, call(x, "rehash"))),
  ],
])("%s", (_, step) => expectSameAsRuby([step]));
