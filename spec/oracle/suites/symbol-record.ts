// A symbol record against Ruby's hash of symbols. Where Ruby writes a symbol, we write its name or the symbol.
import fc from "fast-check";
import { RubyHash, sym, symbolRecord } from "../../../src";
import { asProc, blocks, param, verdict } from "../blocks";
import { checkPrograms, methodsOf } from "../runner";
import { assign, call, form, list, literal, literals, methodsCalled, sentTo, term, variable } from "../terms";

// More than a table scans, so that some records have an index.
const NAMES = ["a", "b", "c", "d", "e", "f", "g", "h", "size", "two words", "ok?", "__proto__"];
const name = fc.constantFrom(...NAMES);
const symbol = name.map((each) => literal(sym(each)));
const key = fc.oneof(
  symbol,
  name.map((each) => term(literal(sym(each)).ruby, () => each)),
);

const scalar = literals(0, 1, 2, "a", sym("a"), null, false);
/** Ruby's literal with symbol keys, which we write as a plain object. */
const objectsOf = (values, maxLength: number) =>
  fc
    .uniqueArray(fc.tuple(name, values), { selector: ([each]) => each, maxLength, size: "max" })
    .map((fields) =>
      term(`{ ${fields.map(([each, value]) => `"${each}": ${value.ruby}`).join(", ")} }`, () =>
        Object.fromEntries(fields.map(([each, value]) => [each, value.js()])),
      ),
    );
const inner = objectsOf(scalar, 2);
const value = fc.oneof(
  scalar,
  scalar,
  inner,
  fc.tuple(inner, scalar).map(list),
  literals(new Map([["a", 1]])),
);
const object = objectsOf(value, NAMES.length);
const record = object.map((fields) => term(`(${fields.ruby})`, () => symbolRecord(fields.js())));

const live = fc.constantFrom("x", "y").map(variable);
const plain = record.map((each) => term(each.ruby, () => new RubyHash(each.js().toArray())));
const other = fc.oneof(live, object, objectsOf(scalar, 1), record, plain);

const test = blocks(2, verdict);
const resolver = blocks(3, fc.oneof(value, fc.constantFrom(param(1), param(2))));
const defaultProc = blocks(2, fc.oneof(scalar, fc.constant(call(param(0), "store", param(1), literal(9)))));

const queries = fc.oneof(
  form("size length empty? keys values to_a inspect to_s default default_proc compare_by_identity? flatten"),
  fc.constant((self) =>
    term(
      `${self.ruby}.hash == ${self.ruby}.to_a.to_h.hash`,
      () => call(self, "hash").js() === new RubyHash(self.js().toArray()).hashCode(),
    ),
  ),
  form("[] fetch default dig assoc key? has_key? include? member?", key),
  form("fetch", key, fc.oneof(scalar, blocks(1, scalar))),
  form("dig", key, fc.oneof(symbol, literals(0))),
  form("values_at fetch_values", key, key),
  form("fetch_values", key, key, blocks(1, scalar)),
  form("key value? has_value? rassoc", fc.oneof(scalar, record)),
  form("== eql? < <= > >=", fc.oneof(other, literals(new Map([["a", 1]])))),
  form("deconstruct_keys", literals(null)),
  form("any? each each_pair select filter reject", test),
  form("each_key each_value transform_values", blocks(1, scalar)),
  form("transform_keys", blocks(1, fc.oneof(symbol, literals("a", "b", 1)))),
  form("transform_keys", objectsOf(symbol, 3)),
  form("to_h", blocks(2, fc.constant(list([param(1), param(0)])))),
  form("invert"),
  key.map(
    (each) => (self) =>
      term(`${self.ruby}.to_proc.(${each.ruby})`, () => call(self, "to_proc").js()(each.js())),
  ),
);

const changes = fc.oneof(
  form("[]= store", key, value),
  form("delete", key),
  form("delete", key, blocks(1, scalar)),
  form("shift compact! rehash clear compare_by_identity freeze"),
  form("select! filter! reject! keep_if delete_if", test),
  form("replace merge! update", other),
  form("merge! update", other, other, resolver),
  form("transform_values!", blocks(1, value)),
  form("transform_keys!", fc.oneof(blocks(1, key), objectsOf(symbol, 3))),
  form("default=", scalar),
  form("default_proc=", defaultProc.map(asProc)),
);

/** Each gives a symbol record, which the program goes on to use. */
const copies = fc.oneof(
  form("dup clone merge compact to_hash"),
  form("slice except", key, key),
  form("merge", other),
  form("merge", other, other, resolver),
);

const move = fc.oneof(
  sentTo(live, queries),
  sentTo(live, changes),
  fc.tuple(fc.constantFrom("x", "y"), sentTo(live, copies)).map(([target, copy]) => assign(target, copy)),
);

it("random programs over symbol records, which call every method of Hash, do as in Ruby", () => {
  methodsCalled.clear();
  checkPrograms(
    100,
    fc
      .tuple(record, record, fc.array(move, { maxLength: 40, size: "max" }))
      .map(([x, y, moves]) => [assign("x", x), assign("y", y), ...moves, variable("x"), variable("y")]),
  );
  expect(methodsOf("Hash").filter((each) => !methodsCalled.has(each))).toEqual([]);
});
