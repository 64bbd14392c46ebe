import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Data, enumerable, IndifferentHash, inspect, range, RubyHash, RubySet } from "../../src";
import { abc } from "../support/fixtures";

const SOURCE = join(__dirname, "../../src");

const hashes = () => [abc(), new IndifferentHash()];
const collections = () => [enumerable([]), new RubySet(), abc().each()];

/** For each interface that declares spellings, a value of each class that has them. */
const RECEIVERS = {
  Indexing: () => [...hashes(), ...collections(), abc().lazy()],
  Mapping: () => [...hashes(), ...collections()],
  Collection: collections,
  Sequence: () => [enumerable([])],
  Enumerator: () => [abc().each()],
  RubyRange: () => [range(1, 2)],
  ArithmeticSequence: () => [range(1, 2).step()],
  Data: () => [new (Data.define("x"))(1)],
  RubyHash: hashes,
  RubySet: () => [new RubySet()],
};

function declaredSpellings() {
  const text = readdirSync(SOURCE, { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .flatMap((name) => readFileSync(join(SOURCE, name), "utf8").match(/^declare module [^]*?^\}/gm) ?? [])
    .join("\n");
  const interfaces = [...text.matchAll(/interface (\w+)<.*\{\n([^}]*)\}/g)];
  return Object.fromEntries(
    interfaces.map(([, name, body]) => [
      name,
      [...body.matchAll(/^ *"?([^"\s]+)"?: this\["(\w+)"\];$/gm)].map((match) => match.slice(1)),
    ]),
  );
}

/** Whether a call by `spelling` reaches a subclass's override of `method`, and returns its answer. */
function followsOverride(receiver, spelling, method) {
  const subclassed = Object.create(Object.getPrototypeOf(receiver), {
    [method]: { value: (...args) => `override got ${args}` },
  });
  return typeof receiver[method] === "function" && subclassed[spelling]?.(1, 2) === "override got 1,2";
}

describe("Ruby's spellings", () => {
  const declared = declaredSpellings();

  it("are declared for the classes that this spec knows", () => {
    expect(Object.keys(declared).sort()).toEqual([...Object.keys(RECEIVERS), "Lazy"].sort());
    expect(declared.RubyHash).toEqual(
      expect.arrayContaining([
        ["merge!", "mergeInPlace"],
        ["each_key", "eachKey"],
        ["[]=", "store"],
      ]),
    );
  });

  it.each(Object.keys(RECEIVERS))("of %s forward to the methods that their types name", (name) => {
    const broken = RECEIVERS[name]().flatMap((receiver) =>
      declared[name]
        .filter(([spelling, method]) => !followsOverride(receiver, spelling, method))
        .map(([spelling]) => `${receiver.constructor.name}#${spelling}`),
    );
    expect(declared[name].length).toBeGreaterThan(0);
    expect(broken).toEqual([]);
  });

  // Lazy is exported only as a type, so it has no subclass to follow.
  it("of Lazy give what the methods that their types name give", () => {
    const ARGUMENTS = {
      eachSlice: [2],
      eachCons: [2],
      eachWithObject: [0],
      eachWithIndex: [],
      withIndex: [1],
      reverseEach: [],
      chain: [[0]],
      grepV: [2],
      includes: [2],
      excludes: [2],
      excluding: [2],
      compactBlank: [],
    };
    const call = (name, method) => {
      const chain = enumerable([1, 2, 3]).lazy();
      const answer = chain[name](...(ARGUMENTS[method] ?? [(n) => n !== 2 && [n]]));
      return inspect(typeof answer === "boolean" ? answer : answer.force());
    };
    expect(declared.Lazy).toContainEqual(["find_all", "select"]);
    expect(
      declared.Lazy.filter(([spelling, method]) => call(spelling, method) !== call(method, method)),
    ).toEqual([]);
  });

  it("of the setters return the value", () => {
    const hash = abc();
    const proc = () => 7;
    expect([
      hash["[]="]("a", 5),
      hash["default="](6),
      hash.get("z"),
      hash["default_proc="](proc),
      hash.get("z"),
    ]).toEqual([5, 6, 6, proc, 7]);
  });

  it("include try_convert", () => {
    expect(RubyHash.try_convert({ a: 1 }).get("a")).toBe(1);
  });

  it("do not show in for...in", () => {
    const names = [];
    for (const name in RubyHash.prototype) names.push(name);
    expect(names).toEqual([]);
  });
});
