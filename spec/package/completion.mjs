// Asks Node's REPL what it would complete after a dot, for an instance of each of our classes.
import assert from "node:assert/strict";
import { start } from "node:repl";
import { PassThrough } from "node:stream";
import { promisify } from "node:util";
import { Data, Enumerable, enumerable, IndifferentHash, range, RubyHash, RubySet } from "ruby-hash";

const VALUES = {
  hash: new RubyHash(),
  indifferent: new IndifferentHash(),
  subclass: new (class extends IndifferentHash {})(),
  set: new RubySet(),
  setSubclass: new (class extends RubySet {})(),
  range: range(1, 2),
  step: range(1, 2).step(1),
  enumerator: new RubyHash().each(),
  lazy: new RubyHash().lazy(),
  sequence: enumerable([]),
  own: new (class extends Enumerable {})(),
  data: new (class extends Data.define("x") {})(1),
};

function namesOf(object) {
  if (object === Object.prototype) return [];
  const own = Object.getOwnPropertyNames(object).filter((name) => /^\w+$/.test(name));
  return [...own, ...namesOf(Object.getPrototypeOf(object))];
}

const repl = start({ input: new PassThrough(), output: new PassThrough() });
Object.assign(repl.context, VALUES);
for (const [variable, value] of Object.entries(VALUES)) {
  const [offered] = await promisify(repl.complete).call(repl, `${variable}.`);
  assert.deepEqual(
    namesOf(value)
      .map((name) => `${variable}.${name}`)
      .filter((word) => !offered.includes(word)),
    [],
  );
}
repl.close();
console.log("all are offered");
