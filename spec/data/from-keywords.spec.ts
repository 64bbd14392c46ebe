import { ArgumentError, Data, RubyHash, sym } from "../../src";
import "../support/matchers";

class Point extends Data.define("x", "y") {}

describe("fromKeywords", () => {
  it("runs the constructor of the class that it is called on", () => {
    class Rounded extends Point {
      constructor(x, y) {
        super(Math.round(x), Math.round(y));
      }
    }
    expect(Rounded.fromKeywords({ y: 2.2, x: 0.9 })).toPrint("#<data Rounded x=1, y=2>");
  });

  it("takes nil as a value, and any name as a member", () => {
    const Odd = Data.define("__proto__", "constructor");
    expect(Odd.fromKeywords({ ["__proto__"]: 1, constructor: undefined })).toPrint(
      "#<data __proto__=1, constructor=nil>",
    );
    expect(() => Odd.fromKeywords({})).toRaise(ArgumentError, "missing keywords: :__proto__, :constructor");
  });

  it("does not count a string and its symbol as two members", () => {
    expect(() => Point.fromKeywords(RubyHash.of("x", 1, sym("x"), 2))).toRaise(
      ArgumentError,
      "missing keyword: :y",
    );
  });

  it("refuses anything but one hash", () => {
    expect(() => Point.fromKeywords([1, 2])).toRaise(TypeError, "no implicit conversion of Array into Hash");
    expect(() => Point.fromKeywords({ x: 1 }, { y: 2 })).toThrow(
      "wrong number of arguments (given 2, expected 0..1)",
    );
  });
});
