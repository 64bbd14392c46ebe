import { inspect as nodeInspect, stripVTControlCharacters } from "node:util";
import { Data, enumerable, inspect, prettyInspect, RubyHash, RubySet, sym } from "../../../src";
import { range, selfContaining } from "../../support/fixtures";

const atTerminal = (value, options) => nodeInspect(value, { colors: true, breakLength: 80, ...options });
const uncoloured = (value, options) => stripVTControlCharacters(atTerminal(value, options));

describe("an object that tells Node how to print it", () => {
  class Token {
    secret = "hunter2";
    [nodeInspect.custom](_depth, options, show) {
      return `Token<${options.stylize(show(this.secret.length), "special")}>`;
    }
  }
  const Login = Data.define("token");

  it.each([
    [RubyHash.of("t", [new Token()]), '{"t" => [Token<7>]}'],
    [RubySet.of(new Token()), "Set[Token<7>]"],
    [new Login(new Token()), "#<data token=Token<7>>"],
    [RubyHash.of("t", { secret: "hunter2", [nodeInspect.custom]: () => "hidden" }), '{"t" => hidden}'],
  ])("is printed that way inside ours (%#)", (value, expected) => {
    expect([nodeInspect(value), uncoloured(value)]).toEqual([expected, expected]);
  });

  it("may be a subclass of ours, which may call ours", () => {
    class Short extends RubyHash {
      [nodeInspect.custom](...args) {
        return super[nodeInspect.custom](...args).slice(0, 4);
      }
    }
    const short = new Short({ a: "hunter2" });
    expect([nodeInspect(short), nodeInspect(RubySet.of(short))]).toEqual(['{"a"', 'Set[{"a"]']);
  });

  it("is printed by its inspect if it has one, and in Ruby's form by the function inspect", () => {
    const both = Object.assign(new Token(), { inspect: () => "mine" });
    expect(nodeInspect(RubyHash.of(1, both))).toBe("{1 => mine}");
    expect(inspect(new Token())).toBe('#<Token @secret="hunter2">');
  });
});

describe("at a terminal", () => {
  const nested = RubyHash.deepFrom({ name: "x".repeat(50), deps: { a: range(30), b: RubySet.of(sym("s")) } });

  it("lines break as in pp, whatever the colours take", () => {
    expect(`${uncoloured(nested)}\n`).toBe(prettyInspect(nested));
    expect(`${uncoloured(nested, { breakLength: 30 })}\n`).toBe(prettyInspect(nested, { width: 29 }));
  });

  it("values have Node's colours", () => {
    expect(atTerminal(RubyHash.of("a", 1))).toBe('{\x1b[32m"a"\x1b[39m => \x1b[33m1\x1b[39m}');
  });

  it("each container stops at maxArrayLength", () => {
    const large = RubyHash.of(1, range(3), 2, new RubySet(range(5)), 3, 0);
    expect(uncoloured(large, { maxArrayLength: 2 })).toBe(
      "{1 => [0, 1, ... 1 more item], 2 => Set[0, 1, ... 3 more items], ... 1 more item}".replace(
        /\], /g,
        "],\n ",
      ),
    );
    expect(uncoloured(enumerable(range(3)), { maxArrayLength: 1 })).toBe("[0, ... 2 more items]");
    expect(uncoloured(new (Data.define("n"))(range(3)), { maxArrayLength: 1 })).toBe(
      "#<data n=[0, ... 2 more items]>",
    );
    expect(uncoloured(new RubySet(range(200)), { maxArrayLength: null })).toContain("199]");
  });

  it("an override of inspect counts, and a cycle ends", () => {
    class Secret extends RubyHash {
      inspect() {
        return "#<Secret>";
      }
    }
    expect(uncoloured(selfContaining().set("s", new Secret({ pin: 7 })))).toBe(
      '{"n" => 1, "self" => {...}, "s" => #<Secret>}',
    );
  });
});

it("without colours, a hash stays whole and on one line", () => {
  const large = RubyHash.from(range(200).map((n) => [n, n]));
  expect(nodeInspect(large)).toBe(inspect(large));
});
