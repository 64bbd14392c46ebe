import { Enumerable, enumerable, range, RubyHash, RubySet } from "../../../src";
import { methodsOf } from "../runner";

const LEFT_OUT = {
  to_enum: "it names a method by a symbol; call that method without a block",
  enum_for: "the same as to_enum",
};

/** The names that do not follow from Ruby's by rule. */
const NAMES = {
  "[]": "get",
  "[]=": "set",
  "==": "equals",
  hash: "hashCode",
  "<=": "isSubsetOf",
  "<": "isProperSubsetOf",
  ">=": "isSupersetOf",
  ">": "isProperSupersetOf",
  "key?": "has",
  "value?": "hasValue",
  "empty?": "isEmpty",
  "compare_by_identity?": "comparesByIdentity",
  "default=": "setDefault",
  "default_proc=": "setDefaultProc",
  to_a: "toArray",
  to_s: "toString",
  "===": "includes",
  "<=>": "compareTo",
  "<<": "add",
  "|": "union",
  "+": "union",
  "&": "intersection",
  "-": "difference",
  "^": "symmetricDifference",
  "add?": "addIfAbsent",
  "delete?": "deleteIfPresent",
  "intersect?": "intersects",
  "disjoint?": "isDisjointFrom",
  "subset?": "isSubsetOf",
  "proper_subset?": "isProperSubsetOf",
  "superset?": "isSupersetOf",
  "proper_superset?": "isProperSupersetOf",
};

function camelCase(name: string, receiver: object): string {
  if (name === "include?" || name === "member?") return receiver instanceof RubyHash ? "has" : "includes";
  return (
    NAMES[name] ??
    name
      .replace(/_(.)/g, (_, letter) => letter.toUpperCase())
      .replace("!", "InPlace")
      .replace("?", "")
  );
}

function has(receiver: object, name: string): boolean {
  if (name === "size" || name === "length") return typeof receiver[name] === "number";
  return typeof receiver[name] === "function" && receiver[name] !== Object.prototype[name];
}

test.each([
  ["Hash", "RubyHash", new RubyHash()],
  ["Set", "RubySet", new RubySet()],
  ["Enumerable", "RubyRange", range(1, 2)],
  ["Enumerable", "RubyHash", new RubyHash()],
  ["Enumerable", "enumerable(array)", enumerable([])],
  ["Enumerable", "RubySet", new RubySet()],
  ["Enumerable", "a class that extends it", new (class extends Enumerable {})()],
  ["Enumerable", "Enumerator", enumerable([]).each()],
  ["Enumerable", "Lazy", enumerable([]).lazy()],
  ["Enumerator::Lazy", "Lazy", enumerable([]).lazy()],
])("every method of %s is on %s, under both names", (owner, _, receiver) => {
  const names = methodsOf(owner).filter((name) => !(name in LEFT_OUT));
  expect(names.length).toBeGreaterThan(20);
  const spellings = names.flatMap((name) => [name, camelCase(name, receiver)]);
  expect(spellings.filter((name) => !has(receiver, name))).toEqual([]);
});
