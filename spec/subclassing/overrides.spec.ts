import { inspect as nodeInspect } from "node:util";
import { asJson, enumerable, inspect, RubyHash, RubyRange, RubySet, toJson, toS } from "../../src";
import "../support/matchers";

const withEach = (each) => {
  class Sub extends RubyHash {}
  Object.assign(Sub.prototype, { each });
  return new Sub({ b: 2, a: 1, c: 3 });
};

describe("an override of each", () => {
  class Tenfold extends RubyHash {
    each(block) {
      if (block === undefined) return this.eachEntry();
      for (const [key, n] of this.sortBy((key) => key)) block(key, n * 10);
      return this;
    }
  }
  const tenfold = () => new Tenfold({ b: 2, a: 1 });

  it("reads the stored entries in its own body, whoever calls it", () => {
    const seen = [];
    tenfold().each((...pair) => seen.push(pair));
    expect([seen, tenfold().entries(), tenfold().each().toArray()]).toPrint(
      inspect(
        Array(3).fill([
          ["a", 10],
          ["b", 20],
        ]),
      ),
    );
  });

  it("is followed by calls from its block", () => {
    const hash = tenfold();
    const sums = [];
    hash.each(() => sums.push(hash.sum((_key, n) => n)));
    expect([sums, hash.map(() => hash.first())]).toPrint('[[30, 30], [["a", 10], ["a", 10]]]');
  });

  it("may read a copy of its receiver, and is followed on any other instance", () => {
    const ofCopy = withEach(function (block) {
      for (const pair of this.dup().entries().reverse()) block(...pair);
    });
    expect(ofCopy.map((key) => key)).toEqual(["c", "a", "b"]);
    const ofOther = withEach((block) => tenfold().map(block));
    expect(ofOther.map((_key, n) => n)).toEqual([10, 20]);
  });

  it("is followed again after it has thrown", () => {
    const hash = tenfold();
    expect(() => hash.each(() => hash.fetch("z"))).toThrow("key not found");
    expect(hash.first()).toEqual(["a", 10]);
  });

  it("works the same on a set", () => {
    class Descending extends RubySet {
      each(block) {
        for (const n of this.entries().reverse()) block(n);
      }
    }
    const seen = [];
    Descending.of(1, 2).each((n) => seen.push(n));
    expect([seen, Descending.of(1, 2).first()]).toEqual([[2, 1], 2]);
  });

  it("lets a range of anything be mapped", () => {
    class Days extends RubyRange {
      each(block) {
        for (let time = +this.begin; time <= +this.end; time += 86_400_000) block(new Date(time));
      }
    }
    const days = new Days(new Date(0), new Date(86_400_000));
    expect([days.map((day) => day.getUTCDate()), days.toArray().length]).toEqual([[1, 2], 2]);
  });

  it("is given its other arguments as they are", () => {
    expect(withEach((type, _block) => type).each(Date, () => 0)).toBe(Date);
  });

  it("is none if it is a generator", () => {
    const hash = withEach(function* () {
      yield 0;
    });
    expect(hash.map((key) => key)).toEqual(["b", "a", "c"]);
  });

  it("catches no early exit of ours", () => {
    const caught = [];
    const hash = withEach(function (block) {
      for (const pair of this) {
        try {
          block(...pair);
        } catch (error) {
          caught.push(error);
        }
      }
    });
    const asked = [];
    expect([hash.first(1), hash.find((key) => asked.push(key)), hash.lazy().take(2).force()]).toPrint(
      '[[["b", 2]], ["b", 2], [["b", 2], ["a", 1]]]',
    );
    expect([caught, asked]).toEqual([[], ["b"]]);
  });

  it("is stopped at once if it catches nothing, and in the end if it is endless", () => {
    let yields = 0;
    const endless = withEach((block) => {
      for (;;) block("n", ++yields);
    });
    expect([endless.first(2), yields]).toPrint('[[["n", 1], ["n", 2]], 2]');
    const wrapping = withEach((block) => {
      try {
        for (;;) block("n", 0);
      } catch {
        throw new Error("in place of what was caught");
      }
    });
    expect(wrapping.first()).toEqual(["n", 0]);
  });

  it("is stopped at once if its only catch is a promise's", () => {
    let yields = 0;
    const hash = withEach(function (block) {
      Promise.resolve().catch(() => {});
      for (const [key] of this) block(key, ++yields);
    });
    expect([hash.first(1), yields]).toPrint('[[["b", 1]], 1]');
  });

  it("is applied once on a frozen prototype, under a spy, and after the spy", () => {
    const define = () =>
      class extends RubyHash {
        each(block) {
          for (const [key, n] of this.entries()) block(key, n * 10);
        }
      };
    const seenIn = (hash) => {
      const seen = [];
      hash.each((_key, n) => seen.push(n));
      return [...seen, hash.sum((_key, n) => n)];
    };
    const [Frozen, Spied] = [define(), define()];
    Object.freeze(Frozen.prototype);
    const spy = jest.spyOn(Spied.prototype, "each");
    const spied = new Spied({ a: 1 });
    expect([seenIn(new Frozen({ a: 1 }).dup()), seenIn(spied), spy.mock.calls.length]).toEqual([
      [10, 10],
      [10, 10],
      2,
    ]);
    spy.mockRestore();
    expect([seenIn(spied), seenIn(new Spied({ a: 1 }))]).toEqual([
      [10, 10],
      [10, 10],
    ]);
  });

  it("passes on an error of its own", () => {
    const hash = withEach((block) => {
      try {
        block("a", 1);
      } finally {
        new RubyHash().fetch("cleanup");
      }
    });
    expect(() => hash.first()).toThrow('key not found: "cleanup"');
  });
});

describe.each([
  ["hash", RubyHash, { pin: 7 }],
  ["set", RubySet, [7]],
])("the overrides that print a %s", (_name, Base, content) => {
  class Secret extends Base {
    inspect() {
      return "#<Secret>";
    }
    toJSON() {
      return "hidden from JSON";
    }
    asJson(options) {
      return { hidden: Symbol.for(options?.root ?? "yes") };
    }
  }
  const secret = new Secret(content);
  const holder = RubyHash.of("in", [secret]);

  it("count at any depth", () => {
    expect([inspect(secret), toS(holder), nodeInspect(secret)]).toEqual([
      "#<Secret>",
      '{"in" => [#<Secret>]}',
      "#<Secret>",
    ]);
    expect([toJson(holder), JSON.stringify(holder)]).toEqual(Array(2).fill('{"in":["hidden from JSON"]}'));
    expect([asJson(secret), holder.asJson({ root: "r" })]).toPrint(
      '[{"hidden" => "yes"}, {"in" => [{"hidden" => "r"}]}]',
    );
  });
});

describe("an override that calls the function of its name", () => {
  class Wrapped extends RubyHash {
    inspect() {
      return `W${inspect(this)}`;
    }
    toJSON() {
      return { text: toJson(this) };
    }
    asJson() {
      return { data: asJson(this.merge({ pin: 0 })) };
    }
  }

  it("gets the plain form, also of a copy", () => {
    const hash = new Wrapped({ pin: 7 });
    expect([hash.inspect(), inspect([hash]), `${hash}`]).toEqual([
      'W{"pin" => 7}',
      '[W{"pin" => 7}]',
      'W{"pin" => 7}',
    ]);
    expect([JSON.stringify(hash), toJson(hash)]).toEqual(Array(2).fill('{"text":"{\\"pin\\":7}"}'));
    expect([hash.asJson(), asJson(hash)]).toPrint('[{"data" => {"pin" => 0}}, {"data" => {"pin" => 0}}]');
  });

  it("still counts for another instance inside, and ends in a cycle", () => {
    const hash = new Wrapped({ in: new Wrapped() });
    expect(hash.set("self", hash).inspect()).toBe('W{"in" => W{}, "self" => {...}}');
  });

  it("may make its copy by hand, or call toString", () => {
    class Login extends RubyHash {
      inspect() {
        return `${inspect(new Login(this).set("pin", 0))} of ${this}`;
      }
    }
    expect(inspect([new Login({ pin: 7 })])).toBe('[{"pin" => 0} of {"pin" => 7}]');
  });

  it("is applied once if it is a field", () => {
    class Field extends RubyHash {
      inspect = () => `F${inspect(this)}`;
    }
    expect([new Field().inspect(), inspect([new Field()])]).toEqual(["F{}", "[F{}]"]);
  });

  it("may answer with its receiver inside", () => {
    class Rooted extends RubyHash {
      toJSON() {
        return { root: this };
      }
    }
    expect(toJson([new Rooted({ a: 1 })])).toBe('[{"root":{"a":1}}]');
  });
});

it("a printer is turned off only inside its own override", () => {
  class Login extends RubyHash {
    inspect() {
      return "#<Login>";
    }
    toString() {
      return toJson(this);
    }
    toJSON() {
      return { shown: inspect(this) };
    }
  }
  const login = new Login({ password: "hunter2" });
  expect(JSON.stringify(login)).toBe('{"shown":"#<Login>"}');
  class Account extends RubyHash {
    toString() {
      return toJson(this);
    }
    toJSON() {
      return this.except("password").toObject();
    }
  }
  expect(`${new Account({ user: "root", password: "hunter2" })}`).toBe('{"user":"root"}');
});

it("a user's class is left as it was written, and a plain hash has no forwarder", () => {
  class Quiet extends RubyHash {
    each() {}
    inspect() {}
  }
  const before = Object.getOwnPropertyDescriptors(Quiet.prototype);
  const quiet = new Quiet().dup();
  expect(Object.getOwnPropertyDescriptors(Quiet.prototype)).toEqual(before);
  expect(Object.keys(quiet)).toEqual(Object.getOwnPropertyNames(new RubyHash()));
});

it("increment goes through an override of set", () => {
  class Capped extends RubyHash {
    set(key, n) {
      return super.set(key, Math.min(n, 2));
    }
  }
  const counts = new Capped();
  enumerable([1, 2, 3]).each(() => counts.increment("a"));
  expect(counts).toPrint('{"a" => 2}');
});
