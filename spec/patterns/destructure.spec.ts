import { inspect as show } from "node:util";
import {
  ArgumentError,
  caseOf,
  Data,
  destructure,
  enumerable,
  fits,
  float,
  IndifferentHash,
  inspect,
  matches,
  NestingError,
  NoMatchingPatternError,
  NoMatchingPatternKeyError,
  parseJson,
  pattern,
  range,
  RubyHash,
  RubySet,
  sym,
  symbolRecord,
} from "../../src";
import "../support/matchers";

const { any, rest, oneOf, exact, listOf, hashOf } = pattern;

function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

describe("what destructure finds", () => {
  it("has the form of the shape, and only the named keys", () => {
    const value = parseJson('{"a": [{"x": 1, "y": 2}, 3, 4, {"z": null}], "b": 5}');
    expect(destructure(value, { a: [{ x: Number }, rest, { z: any }] })).toStrictEqual({
      a: [{ x: 1 }, 3, 4, { z: null }],
    });
  });

  it("holds the very value where the shape does not look inside, and leaves the original alone", () => {
    const inner = RubyHash.from({ x: 1 });
    const value = Object.freeze([inner, inner]);
    const [whole, part] = destructure(value, [RubyHash, { x: Number }]);
    expect(whole).toBe(inner);
    expect(part).toStrictEqual({ x: 1 });
  });

  it("is an array for listOf and a RubyHash for hashOf", () => {
    const found = destructure({ a: [{ n: 1, m: 2 }], b: [] }, hashOf(String, listOf({ n: Number })));
    expect(found).toBeInstanceOf(RubyHash);
    expect(found).toPrint('{"a" => [{"n" => 1}], "b" => []}');
    expect([fits([], hashOf(any, any)), fits({}, listOf(any))]).toEqual([false, false]);
  });

  it("keeps the keys of an identity hash apart", () => {
    const hash = new RubyHash().compareByIdentity().set([1], "a").set([1], "b");
    expect(destructure(hash, hashOf(Array, String))).toPrint('{[1] => "a", [1] => "b"}');
  });

  it("is what was there when a function in the shape changes the value", () => {
    const [hash, list] = [RubyHash.of("a", 1, "b", 2), [1, 2]];
    expect(
      destructure(
        hash,
        hashOf(String, () => hash.clear()),
      ),
    ).toPrint('{"a" => 1, "b" => 2}');
    expect(
      destructure(
        list,
        listOf(() => list.push(0)),
      ),
    ).toEqual([1, 2]);
  });
});

describe("a name in a shape", () => {
  it("finds the string before the symbol, and a symbol finds only itself", () => {
    const both = RubyHash.of(sym("a"), 1, "a", 2);
    expect(destructure(both, { a: any, [sym("a")]: any })).toPrint('{"a" => 2, a: 1}');
    expect([fits({ a: 1 }, { [sym("a")]: any }), fits(both, exact({ a: any }))]).toEqual([false, false]);
  });

  it("goes through a subclass's convertKey, which is given no symbol that the shape lacks", () => {
    class Headers extends RubyHash {
      convertKey(name) {
        return name.toLowerCase();
      }
    }
    const headers = Headers.from({ Host: "x", Accept: "y" });
    expect(destructure(headers, exact({ HOST: String, accept: String }))).toEqual({ HOST: "x", accept: "y" });
    expect(fits(headers, { Range: any })).toBe(false);
    expect(fits(headers, exact({ HOST: any, host: any }))).toBe(false);
    expect(fits(IndifferentHash.from({ a: 1 }), exact({ [sym("a")]: 1 }))).toBe(true);
  });

  it("asks no default and nothing inherited", () => {
    const proc = jest.fn();
    expect(fits(RubyHash.withDefaultProc(proc), { a: any })).toBe(false);
    expect(proc).not.toHaveBeenCalled();
    expect([fits({}, { constructor: any }), fits({}, { ["__proto__"]: any })]).toEqual([false, false]);
  });

  it("may be __proto__", () => {
    const found = destructure(parseJson('{"__proto__": {"admin": true}}'), {
      ["__proto__"]: { admin: true },
    });
    expect(Object.getPrototypeOf(found)).toBe(Object.prototype);
    expect(Object.entries(found)).toEqual([["__proto__", { admin: true }]]);
  });

  it("means nothing to the library, even if a pattern or a Data has it", () => {
    const Box = Data.define("toH", "members");
    const keysOf = (object) =>
      object ? [...Reflect.ownKeys(object), ...keysOf(Object.getPrototypeOf(object))] : [];
    const forged = (model) => Object.fromEntries(keysOf(model).map((key) => [key, 1]));
    expect([fits(1, forged(any)), fits(forged(any), forged(any))]).toEqual([false, true]);
    expect([fits(forged(new Box(1, 2)), [rest]), fits({ deconstruct: () => [] }, [])]).toEqual([
      false,
      false,
    ]);
    expect(destructure(new Box(1, 2), exact({ toH: 1, members: 2 }))).toEqual({ toH: 1, members: 2 });
  });
});

describe("a shape", () => {
  it("takes Number as a JS number, and all else as matches does", () => {
    expect([1, 1.5, 1n, float(1)].map((value) => fits(value, Number))).toEqual([true, true, false, false]);
    expect([fits(2, RubySet.of(2)), fits(false, Boolean), fits(0, (n) => n), fits({}, RubyHash)]).toEqual([
      true,
      true,
      true,
      false,
    ]);
    expect(fits({ a: 1, b: 2 }, RubyHash.from({ a: 1 }))).toBe(false);
  });

  it("asks an instance's deconstruct and deconstructKeys", () => {
    class Spot {
      deconstruct = () => [1, 2];
      deconstructKeys = jest.fn(() => ({ x: 1 }));
    }
    const spot = new Spot();
    expect([fits(spot, [1, 2]), fits(spot, { x: 1 }), fits(spot, exact({ x: 1 }))]).toEqual([
      true,
      true,
      true,
    ]);
    expect(spot.deconstructKeys.mock.calls).toEqual([[[sym("x")]], [undefined]]);
    Object.assign(spot, { deconstruct: () => 1, deconstructKeys: () => 1 });
    expect(() => fits(spot, [])).toRaise(TypeError, "deconstruct must return Array");
    expect(() => fits(spot, {})).toRaise(TypeError, "deconstruct_keys must return Hash");
  });

  it("from a helper is a pattern for matches and grep", () => {
    expect(enumerable([{ a: 1 }, { a: 1, b: 2 }]).grep(exact({ a: 1 }))).toEqual([{ a: 1 }]);
    expect([matches(oneOf(1, 2), 2), matches(oneOf(1, 2), 3)]).toEqual([true, false]);
  });

  it("works with the other copy of the library", () => {
    let other;
    jest.isolateModules(() => (other = jest.requireActual("../../src")));
    const point = new (other.Data.define("x", "y"))(1, 2);
    expect(other.pattern).not.toBe(pattern);
    expect(
      destructure([point, point], [other.pattern.exact({ x: 1, y: 2 }), [1, other.pattern.rest]]),
    ).toEqual([{ x: 1, y: 2 }, [1, 2]]);
    expect(errorOf(() => destructure({}, other.pattern.exact({ x: 1 })))).toBeInstanceOf(
      NoMatchingPatternKeyError,
    );
  });

  const MISPLACED = "pattern.rest can only stand in an array shape or a hash shape";
  it.each([
    ["an array shape can have only one pattern.rest", () => destructure(1, { a: [rest, 1, rest] })],
    [MISPLACED, () => destructure([], rest)],
    ["a hash shape can have only one pattern.rest", () => destructure(1, { a: rest, b: rest })],
    ["an exact shape can have no pattern.rest", () => exact({ a: rest })],
    [MISPLACED, () => listOf(rest)],
    [MISPLACED, () => oneOf(any, rest)],
    [MISPLACED, () => caseOf(1).in(1, String).in(rest, String)],
    ["pattern.exact takes a plain object, not Array", () => exact([1])],
    ["wrong number of arguments (given 0, expected 1+)", () => oneOf()],
    ["wrong number of arguments (given 2, expected 1)", () => listOf(String, Number)],
    ["wrong number of arguments (given 1, expected 2)", () => hashOf(String)],
    ["wrong number of arguments (given 1, expected 2)", () => destructure(undefined)],
    ["wrong number of arguments (given 2, expected 1)", () => caseOf(1, 2)],
    ["wrong number of arguments (given 3, expected 1..2)", () => caseOf(1).in(1, String, String, String)],
    ["wrong number of arguments (given 1, expected 0)", () => caseOf(1).in(1, String).else(0)],
    ["wrong number of arguments (given 1, expected 0)", () => caseOf(1).in(1, String).end(String)],
    ["no block given", () => caseOf(1).in(2)],
  ])("that is not understood throws, whatever the value: %s", (message, action) => {
    expect(action).toRaise(ArgumentError, message);
  });

  it("may not contain itself, though a value may", () => {
    const loop = [];
    loop.push(loop);
    expect(() => destructure([], loop)).toRaise(NestingError, "the structure contains itself");
    expect(fits(loop, [[[Array]]])).toBe(true);
  });
});

describe("a failure", () => {
  const secret = ["hunter", 2].join("");
  class Login extends Data.define("password") {}

  it.each([
    [{ a: [0, secret] }, { a: [0, Number] }, 'expected Number at ["a", 1], but found String'],
    [[1, 2, secret], [rest, null], "expected nil at [2], but found String"],
    [secret, { a: 1 }, "expected a hash, but found String"],
    [{ a: secret }, [], "expected an array, but found a plain object"],
    [new Login(secret), range(1, 2), "expected 1..2, but found Login"],
    [[secret], [any, any], "expected a length of 2, but found 1"],
    [[secret], [any, any, rest], "expected a length of 2 or more, but found 1"],
    [{ a: { b: secret } }, { a: {} }, 'expected no other key at ["a"], but found "b"'],
    [{ a: secret }, { a: 1, b: 2 }, 'key not found: "b"'],
    [[{ a: secret }], listOf({ b: any }), 'key not found at [0]: "b"'],
    [{ a: secret }, hashOf(String, /^x/), 'expected /^x/ at ["a"], but found String'],
    [{ [secret]: 1 }, hashOf(Symbol, any), "expected Symbol as each key, but found String"],
    [secret, oneOf(listOf(Number), null), "expected listOf(Number) or nil, but found String"],
    [{ a: secret }, oneOf(null, { a: Number }), 'expected Number at ["a"], but found String'],
    [secret, Number.isInteger, "expected what the function isInteger accepts, but found String"],
    [12345n, Number, "expected Number, but found a bigint"],
    [true, String, "expected String, but found TrueClass"],
  ])("names the path and the class, and no stored value: %#", (value, shape, message) => {
    const error = errorOf(() => destructure(value, shape));
    expect(error).toBeInstanceOf(NoMatchingPatternError);
    expect(error.message).toBe(message);
    expect(show(error, { showHidden: true, depth: 9 }) + JSON.stringify(error)).not.toContain(secret);
  });

  it("of several shapes gives each reason once", () => {
    const tried = caseOf({ a: secret }).in([], String).in([1], String).in({ b: 1 }, String);
    expect(() => tried.end()).toRaise(
      NoMatchingPatternError,
      'no shape fits; expected an array, but found a plain object; key not found: "b"',
    );
  });
});

describe("caseOf", () => {
  it("runs one block, and tests no later shape", () => {
    const later = jest.fn();
    expect(
      caseOf(1)
        .in(String, later)
        .in(1, () => undefined)
        .in(later, later)
        .else(later),
    ).toBeUndefined();
    expect(later).not.toHaveBeenCalled();
  });

  it("does not take a failure inside a block for its own", () => {
    const action = () =>
      caseOf(1)
        .in(1, (n) => destructure(n, String))
        .else(() => 0);
    expect(action).toRaise(NoMatchingPatternError, "expected String, but found Integer");
  });
});

describe("a hash shape's rest", () => {
  const othersIn = (value) => destructure(value, { others: rest, a: any }).others;

  it("is a new RubyHash, whatever the value is", () => {
    const values = [
      { a: 1, others: 2 },
      new Map([
        [sym("a"), 1],
        [[0], 2],
      ]),
      new (Data.define("a", "b"))(1, 2),
    ];
    expect(values.map(othersIn).every((others) => others instanceof RubyHash)).toBe(true);
    expect(inspect(values.map(othersIn))).toBe('[{"others" => 2}, {[0] => 2}, {b: 2}]');
  });

  it("is of the class of the hash, which is left as it was", () => {
    const record = symbolRecord({ a: 1, b: 2 }).freeze();
    expect(inspect([othersIn(record).set("c", 3), record])).toBe("[{b: 2, c: 3}, {a: 1, b: 2}]");
    expect(othersIn(IndifferentHash.from({ a: 1, b: 2 })).get(sym("b"))).toBe(2);
  });
});

describe("pattern.optional", () => {
  const shape = { port: pattern.optional(Number) };

  it("finds undefined for nil and for a missing key", () => {
    const found = [{}, { port: null }, { port: 1, host: "x" }].map((value) => destructure(value, shape));
    expect(found).toStrictEqual([{ port: undefined }, { port: undefined }, { port: 1 }]);
    expect(destructure([null], [pattern.optional(String)])).toStrictEqual([undefined]);
  });

  it("still tests a value that is there, and lets no other key into an exact shape", () => {
    expect(() => destructure({ port: false }, shape)).toThrow(
      'expected Number at ["port"], but found FalseClass',
    );
    expect([{}, { port: 1 }, { host: "x" }].map((value) => fits(value, exact(shape)))).toEqual([
      true,
      true,
      false,
    ]);
  });
});

it("pattern.number finds a plain number, and takes no bigint", () => {
  expect(destructure([float(2), 1.5], listOf(pattern.number))).toEqual([2, 1.5]);
  expect(() => destructure(1n, pattern.number)).toThrow("expected a number, but found a bigint");
});

it("pattern.instance names the class that it wants, and takes nothing else for one", () => {
  class Add extends Data.define("a") {}
  expect(() => destructure([1], pattern.instance(Add, [any]))).toThrow("expected Add, but found Array");
  expect(() => pattern.instance({}, [])).toThrow("class or module required");
});

describe("a guard", () => {
  it("is given what the block is, and is blamed if it alone refuses", () => {
    const guard = jest.fn(() => false);
    const refused = caseOf({ a: 1, b: 2 }).in({ a: any }, guard, String);
    expect(guard.mock.calls).toEqual([[{ a: 1 }]]);
    expect(() => refused.end()).toThrow("guard clause does not return true");
  });

  it("must be a function, even after a clause has fitted", () => {
    expect(() => caseOf(1).in(1, String).in(2, true, String)).toThrow("a guard must be a function");
  });
});
