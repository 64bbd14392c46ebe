import { ArgumentError, float, inspect, RubyHash, sym } from "../../../src";
import { HASH_KINDS, selfContaining } from "../../support/fixtures";

class Point {
  x = 1;
}
class Money {
  inspect = () => "$5";
}

describe("inspect", () => {
  it.each([
    ["both nils", [undefined, null], "[nil, nil]"],
    ["the holes of an array", new Array(2), "[nil, nil]"],
    ["integers", [-0, 5n, 2n ** 70n], "[0, 5, 1180591620717411303424]"],
    ["floats", [float(2), 0.1, 1e-5, 1e16, float(-0)], "[2.0, 0.1, 1.0e-05, 1.0e+16, -0.0]"],
    ["numbers that are not finite", [NaN, -Infinity], "[NaN, -Infinity]"],
    ["escapes", '"\\\n\x1b#{x}#x', String.raw`"\"\\\n\e\#{x}#x"`],
    ["other scripts as they are", "é😀", '"é😀"'],
    ["symbols", [sym("a?"), sym("a b"), sym("+")], '[:a?, :"a b", :+]'],
    ["symbol keys", RubyHash.of(sym("a?"), 1, sym("a="), 2, sym(""), 3), '{a?: 1, "a=": 2, "": 3}'],
    ["a native Set", new Set([1, [2]]), "Set[1, [2]]"],
    ["a date", new Date("2020-01-02T03:04:00Z"), "2020-01-02 03:04:00 UTC"],
    ["a date with a fraction", new Date("2020-01-02T03:04:05.120Z"), "2020-01-02 03:04:05.12 UTC"],
    ["a regular expression", /a+/i, "/a+/i"],
    ["an instance with its fields", new Point(), "#<Point @x=1>"],
    ["an instance by its own inspect", [new Money()], "[$5]"],
    ["data named inspect as data", { inspect: 1 }, '{"inspect" => 1}'],
    ["a hash inside itself", selfContaining(), '{"n" => 1, "self" => {...}}'],
    ...HASH_KINDS.map(([kind, make]) => [kind, make({ a: [1] }), '{"a" => [1]}']),
  ])("prints %s", (_name, value, text) => {
    expect(inspect(value)).toBe(text);
  });

  it("prints a shared branch in full each time", () => {
    const shared = [1];
    expect(inspect([shared, shared])).toBe("[[1], [1]]");
  });

  it("sees a cycle through a class's inspect", () => {
    const hash = new RubyHash();
    class Box {
      inspect = () => `Box(${hash.inspect()})`;
    }
    expect(hash.set(1, new Box()).inspect()).toBe("{1 => Box({...})}");
  });

  it("prints the legacy style at every depth", () => {
    expect(RubyHash.of(sym("a"), [{ b: new Set([1]) }]).inspect({ style: "legacy" })).toBe(
      '{:a=>[{"b"=>#<Set: {1}>}]}',
    );
  });

  it("refuses an unknown style", () => {
    expect(() => inspect({}, { style: "old" })).toThrow(ArgumentError);
  });
});
