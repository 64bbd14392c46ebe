import fc from "fast-check";
import { blocks, param, verdict } from "../blocks";
import { array, item, programs, set } from "../enumerable-steps";
import { checkPrograms, methodsOf } from "../runner";
import { assign, call, form, literals, methodsCalled, sentTo, variable } from "../terms";

const [x, y] = [variable("x"), variable("y")];
const other = fc.oneof(fc.constant(y), fc.constant(y), fc.constant(x), set, array, literals(1));
const nested = literals(new Set([1, new Set([2, new Set([1, 3])]), [new Set([4])]]), new Set([new Set()]));
const change = fc.oneof(form("add << delete add? delete?", item), form("add << delete", item), form("clear"));
const meddling = sentTo(fc.constant(x), fc.oneof(change, form("reset"), form("merge replace", array)));

test("random programs, which call every method of Set, do as in Ruby", () => {
  const steps = programs(
    fc.oneof(set, set, set, nested),
    change,
    form("include? member? ===", item),
    form("size length empty? to_a to_set inspect to_s dup clone frozen? flatten flatten! join reset"),
    form("compare_by_identity? compare_by_identity freeze dup clone to_a"),
    form("join", literals("-", null, 1)),
    form("| + union & intersection - difference ^ intersect? disjoint?", other),
    form("merge subtract replace", other),
    form("merge", array, other),
    form("== eql? <=> <= < >= > subset? proper_subset? superset? proper_superset?", other),
    form("each select! filter! reject! keep_if delete_if", blocks(1, verdict, meddling)),
    form("map! collect! classify divide to_set", blocks(1, fc.oneof(item, fc.constant(param(0))))),
    form("select! reject! keep_if delete_if collect! classify divide"),
  );
  methodsCalled.clear();
  checkPrograms(
    200,
    steps.map(([first, ...rest]) => [first, assign("y", call(x, "dup")), ...rest, y]),
  );
  expect(methodsOf("Set").filter((name) => !methodsCalled.has(name))).toEqual(["hash"]);
});
