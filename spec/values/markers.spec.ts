import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { deepDup, enumerable, inspect, isA, KeyError, RubyHash, RubySet, sym } from "../../src";
import { shared } from "../../src/process-wide";
import "../support/matchers";

// Every marker there is, as the registered symbol that untrusted text could become.
const NAMES = [...globalThis[Symbol.for("ruby-hash.shared")].keys()].map((name) => `ruby-hash.${name}`);

it("the markers are all known to this spec", () => {
  expect(NAMES).toEqual(expect.arrayContaining(["ruby-hash.kind", "ruby-hash.stop", "ruby-hash.absent"]));
  expect(shared("kind", Symbol).description).toBe("ruby-hash.kind");
});

describe.each([...NAMES, "ruby-hash:table", "ruby-hash:default"])("%s", (name) => {
  const symbol = sym(name);

  it("is an ordinary key of a plain object", () => {
    for (const value of ["hash", "set", "float", "range", true]) {
      const inner = RubyHash.from({ u: { [name]: value } })
        .deepSymbolizeKeys()
        .get(sym("u"));
      expect(inspect(deepDup(inner))).toBe(inspect(RubyHash.of(symbol, value)));
      expect([RubyHash, RubySet, KeyError].some((type) => isA(inner, type))).toBe(false);
    }
  });

  it("is an ordinary key, value and answer", () => {
    const hash = RubyHash.of(symbol, symbol, "b", 2);
    const seen = [];
    hash.each((key) => seen.push(key) && key);
    expect([seen, hash.fetch(symbol), hash.dig(symbol)]).toEqual([[symbol, "b"], symbol, symbol]);
    expect(enumerable([symbol, 1]).map((item) => item)).toEqual([symbol, 1]);
  });
});

it("no source file makes a registered symbol of its own, but for the one that finds the shared markers", () => {
  const source = join(__dirname, "../../src");
  const files = readdirSync(source, { recursive: true }).filter((name) => name.endsWith(".ts"));
  const registers = (name) => /Symbol\.for\(.ruby-hash/.test(readFileSync(join(source, name), "utf8"));
  expect(files.filter(registers)).toEqual(["process-wide.ts"]);
});
