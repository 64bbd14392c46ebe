import { transformSync } from "esbuild";
import ts from "typescript";
import { IndifferentHash, RubyHash, RubySet, sym } from "../../src";
import "../support/matchers";

describe("a hash with a species", () => {
  class Mash extends RubyHash {
    #case = "toLowerCase";
    owner = "nobody";

    constructor(source) {
      super();
      this.setDefault("?").mergeInPlace(source ?? {});
    }

    static get [Symbol.species]() {
      return this;
    }

    convertKey(key) {
      return (typeof key === "symbol" ? key.description : String(key))[this.#case]();
    }
  }

  it("gives a copy its properties and default, and a derived hash those of the constructor", () => {
    const mash = Object.assign(new Mash({ A: 1 }), { owner: "me" })
      .setDefault(0)
      .freeze();
    const traits = (hash) => [hash.owner, hash.get("A"), hash.get("z"), hash.isFrozen()];
    expect([traits(mash.dup()), traits(mash.select(() => true))]).toEqual([
      ["me", 1, 0, false],
      ["nobody", 1, "?", false],
    ]);
  });

  it("converts the new keys of a result", () => {
    const mash = new Mash({ a: "X", b: "x", c: "X" });
    expect([
      mash.invert(),
      mash.transformKeys({ A: "Z" }).first(),
      mash.deepTransformKeys(() => "K"),
    ]).toPrint('[{"x" => "c"}, ["z", "X"], {"k" => "X"}]');
  });

  it("is symbolized into a plain hash, if it would convert the symbols", () => {
    const mash = new Mash({ a: new Mash({ b: 1 }) });
    expect([mash.symbolizeKeys(), mash.deepSymbolizeKeys()]).toPrint('[{a: {"b" => 1}}, {a: {b: 1}}]');
  });

  it("may name another class, which converts in its own way", () => {
    class Raw extends RubyHash {
      static [Symbol.species] = Mash;
    }
    const copy = new Raw({ A: 1 }).dup();
    expect([copy.constructor, copy.keys()]).toEqual([Mash, ["a"]]);
  });

  it("leaves a copy the overrides that are its own fields", () => {
    class Bound extends RubyHash {
      static [Symbol.species] = this;
      set = (key, value) => super.set(key, value);
    }
    const original = new Bound();
    expect([original.dup().set("a", 1), original]).toPrint('[{"a" => 1}, {}]');
  });

  it("may be an IndifferentHash", () => {
    class Params extends IndifferentHash {
      static [Symbol.species] = this;
    }
    const part = new Params({ a: 1, b: 2 }).slice(sym("a"));
    expect([part.constructor, part.get(sym("a"))]).toEqual([Params, 1]);
  });

  it.each([Map, RubySet, 7])("refuses the species %p", (species) => {
    class Odd extends RubyHash {
      static [Symbol.species] = species;
    }
    expect(() => new Odd().dup()).toRaise(
      TypeError,
      "the Symbol.species of Odd must be a class that makes a new RubyHash",
    );
  });
});

describe("a set with private members and no species", () => {
  const SOURCES = [
    "#seen = []; add(x) { this.#seen.push(x); return super.add(x); }",
    "#check(x) { return x; } add(x) { return super.add(this.#check(x)); }",
    "get #on() { return true; } add(x) { return this.#on && super.add(x); }",
    "static #made = 0; #seen\n add(x) { this.#seen = x; return super.add(x); }",
    "static url = /^https?:\\/\\/['`]/; #n = 0; add(x) { this.#n++; return super.add(x); }",
    "static state = new WeakMap(); constructor() { super(); Sub.state.set(this, []); } add(x) { Sub.state.get(this).push(x); return super.add(x); }",
    "add = (x) => super.add(x);",
  ];
  const COMPILERS = {
    "as written": (code) => code,
    "by TypeScript for ES2020": (code) => ts.transpile(code, { target: ts.ScriptTarget.ES2020 }),
    "by esbuild for ES2020": (code) => transformSync(code, { target: "es2020" }).code,
    minified: (code) => transformSync(code, { minify: true }).code,
  };
  const define = (body, compile) =>
    new Function("RubySet", `${compile(`class Sub extends RubySet { ${body} }`)}; return Sub;`)(RubySet);

  it.each(Object.entries(COMPILERS))("gives plain sets, %s", (_name, compile) => {
    for (const body of SOURCES) {
      const set = class extends define(body, compile) {}.of(1, 2);
      expect([set.union([3]), set.intersection([2]), set.symmetricDifference([2, 3])]).toPrint(
        "[Set[1, 2, 3], Set[2], Set[1, 3]]",
      );
    }
  });

  it("is not one that only mentions a #name, or has a static one", () => {
    const Sub = define(
      "static #made = 0; static #next() { return Sub.#made++; } /* #a = 1 */ color = ' #fff;'; test = /a #fff(f)?/; tag = ` #b(`; // #c;\n",
      (code) => code,
    );
    expect(Sub.of(1).union([2]).constructor).toBe(Sub);
  });

  it("has its own add called by the methods that work in place", () => {
    class Doubled extends RubySet {
      #factor = 2;
      add(n) {
        return super.add(n * this.#factor);
      }
    }
    expect([...new Doubled().replace([1, 2])]).toEqual([2, 4]);
    expect([...new Doubled([1]).mapInPlace((n) => n + 1)]).toEqual([4]);
  });
});

describe("a set with private members that overrides nothing", () => {
  it.each([
    class extends RubySet {
      #n = 0;
      count = () => this.#n;
      label() {
        return "mine";
      }
    },
    class extends RubySet {
      register(names) {
        names.set(this, "x");
      }
      label() {
        return "mine";
      }
    },
  ])("keeps its class (%#)", (Labelled) => {
    expect(new Labelled([1]).union([2]).label()).toBe("mine");
  });
});

it.each([[{ a: 1 }], [new Map([["a", 1]])]])(
  "merge with %p makes its copy before the block runs",
  (other) => {
    class Counted extends RubyHash {
      n = 0;
    }
    class OfSpecies extends Counted {
      static [Symbol.species] = this;
    }
    for (const hash of [Counted.of("a", 1), OfSpecies.of("a", 1)]) {
      const result = hash.merge(other, () => (hash.setDefault(9).n = 5));
      expect([result.n, result.get("z"), result]).toPrint('[0, nil, {"a" => 5}]');
    }
  },
);

it("merge with a block is converted by a species of another class", () => {
  class Raw extends RubyHash {
    static [Symbol.species] = IndifferentHash;
  }
  expect(Raw.of(sym("a"), 1).merge({ b: 2 }, () => 0)).toPrint('{"a" => 1, "b" => 2}');
});

describe("a set's own merge and subtract", () => {
  it("are called however they are written", () => {
    class Evens extends RubySet {
      merge(list) {
        for (const n of list) if (n % 2 === 0) this.add(n);
      }
      subtract(list) {
        return new Set([...this].filter((n) => n === 2 || !list.includes(n)));
      }
    }
    expect([[...new Evens().union([1, 2])], [...new Evens([2, 4, 6]).difference([2, 4])]]).toEqual([
      [2],
      [2, 6],
    ]);
  });

  it.each(["class", "instance"])("are called through a spy on the %s", (place) => {
    class Plain extends RubySet {}
    const set = new Plain([1]);
    const spies = ["merge", "subtract"].map((name) =>
      jest.spyOn(place === "class" ? Plain.prototype : set, name),
    );
    expect([[...set.union([2])], [...set.difference([1])], [...set]]).toEqual([[1, 2], [], [1]]);
    expect(spies.map((spy) => spy.mock.calls)).toEqual([[[[2]]], [[[1]]]]);
  });

  it("do not reach the original if they are bound to it", () => {
    class Bound extends RubySet {
      merge = (other) => this.union(other);
      subtract = this.subtract.bind(this);
    }
    const set = new Bound([1]);
    expect([[...set.merge([2])], [...set.difference([1])], [...set]]).toEqual([[1, 2], [], [1]]);
  });

  it("may call union and its kin, which leave its deleteIfPresent alone", () => {
    class Pure extends RubySet {
      merge(other) {
        return this.union(other);
      }
      subtract(other) {
        return super.difference(other);
      }
      dup() {
        return this.union([]);
      }
      deleteIfPresent() {
        throw new Error("not this one");
      }
    }
    const set = Pure.of(1, 2);
    expect(
      [set.merge([3]), set.subtract([1]), set.symmetricDifference([2, 3]), set].map((s) => [...s]),
    ).toEqual([[1, 2, 3], [2], [1, 3], [1, 2]]);
  });

  it("are called if they extend ours", () => {
    class Lower extends RubySet {
      merge(list) {
        return super.merge(list.map((word) => word.toLowerCase()));
      }
    }
    expect([...new Lower().union(["A"])]).toEqual(["a"]);
  });
});
