// A subclass that changes nothing must get the base class's answer from every method, however it is written.
import { transformSync } from "esbuild";
import { Enumerator, inspect, isA, RubyHash, RubySet } from "../../src";
import { HASH_CALLS, SET_CALLS } from "./calls";

/** Ruby's spellings are left out: they all share one of two bodies, which only forward the call. */
function publicMethods(type) {
  const forwarders = [RubyHash.prototype.each_pair, RubyHash.prototype["default="]].map(String);
  const names = new Set();
  for (let layer = type.prototype; layer !== Object.prototype; layer = Object.getPrototypeOf(layer)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(layer)))
      if (name !== "constructor" && !forwarders.includes(String(value))) names.add(name);
  }
  return [...names].sort();
}

/** A class whose override of `name` passes the call on, after it has read a private field if it has one. */
function overriding(Base, name, isPrivate) {
  if (!isPrivate) {
    return class extends Base {
      [name](...args) {
        return super[name](...args);
      }
    };
  }
  return class extends Base {
    #name = name;
    [name](...args) {
      return super[this.#name](...args);
    }
  };
}

function needingArguments(Base) {
  return class extends Base {
    constructor(label) {
      super();
      this.label = label.toUpperCase();
    }
  };
}

/** A species is called with no arguments, so it supplies those that its parent needs. */
function withSpecies(Base, args) {
  return class extends Base {
    constructor() {
      super(...args);
    }

    static get [Symbol.species]() {
      return this;
    }
  };
}

const MAKERS = { overriding, needingArguments, withSpecies };

function eachMaker(change) {
  return Object.fromEntries(Object.entries(MAKERS).map(([name, make]) => [name, change(make)]));
}

function frozen(type) {
  Object.freeze(type.prototype);
  return Object.freeze(type);
}

function spiedOn(type) {
  for (const name of Object.getOwnPropertyNames(type.prototype))
    if (name !== "constructor") jest.spyOn(type.prototype, name);
  return type;
}

function minified(make) {
  const { code } = transformSync(`return ${make}`, { minify: true, target: "es2022" });
  return new Function(code)();
}

/** The same three functions, for each thing that users and their tools do to a class. */
const TREATMENTS = {
  "as written": MAKERS,
  frozen: eachMaker(
    (make) =>
      (...args) =>
        frozen(make(...args)),
  ),
  "spied on": eachMaker(
    (make) =>
      (...args) =>
        spiedOn(make(...args)),
  ),
  minified: eachMaker(minified),
};

/** Each has a name, a class, the arguments of its constructor, and what it is like. */
function subclassesOf(Base, overrides, { overriding, needingArguments, withSpecies }) {
  const plain = [
    ["a constructor that needs arguments", needingArguments(Base), ["x"], {}],
    ...overrides.flatMap((name) => [
      [`an override of ${name}`, overriding(Base, name, false), [], {}],
      [
        `an override of ${name} that reads a private field`,
        overriding(Base, name, true),
        [],
        { isPrivate: true },
      ],
    ]),
  ];
  return plain.flatMap(([title, type, args, traits]) => [
    [title, type, args, traits],
    [`${title}, and a species`, withSpecies(type, args), [], { hasSpecies: true }],
  ]);
}

/** Stored entries alone, so that no class shows and no override is called. */
function stored(value) {
  if (isA(value, RubyHash)) return { hash: stored([...RubyHash.prototype[Symbol.iterator].call(value)]) };
  if (isA(value, RubySet)) return { set: stored([...value]) };
  if (isA(value, Enumerator)) return stored(value.toArray());
  if (Array.isArray(value)) return value.map(stored);
  return inspect(value).replace(/#<\w*: \{(.*)\}>/, "Set[$1]");
}

function call(receiver, name, args) {
  try {
    return typeof receiver[name] === "function" ? receiver[name](...args) : receiver[name];
  } catch (error) {
    return error;
  }
}

const PRINTERS = ["inspect", "toString", "toJSON", "asJson", "equals", "eql", "hashCode"];

describe.each([
  {
    Base: RubyHash,
    calls: HASH_CALLS,
    overrides: ["convertKey", "convertValue", "set", "store", "get", "default", "each", "dig", ...PRINTERS],
    fill: (hash) => hash.set("a", 1).set("b", { c: 2 }).set("d", null),
  },
  {
    Base: RubySet,
    calls: SET_CALLS,
    overrides: ["add", "merge", "subtract", "each", ...PRINTERS.filter((name) => name !== "asJson")],
    fill: (set) => set.add(1).add(2).add(3),
  },
])("$Base.name", ({ Base, calls, overrides, fill }) => {
  const allCalls = Object.assign({}, ...Object.values(calls));
  const outcomes = (make) =>
    Object.entries(allCalls).map(([name, args]) => {
      const receiver = fill(make());
      return { name, answer: stored(call(receiver, name, args)), after: stored(receiver) };
    });

  it("has a call listed for each of its public methods", () => {
    expect(Object.keys(allCalls).sort()).toEqual(publicMethods(Base));
  });

  it("throws only where the listed call cannot succeed", () => {
    const failing = Object.keys(allCalls).filter(
      (name) => call(fill(new Base()), name, allCalls[name]) instanceof Error,
    );
    const needRecords = Base === RubySet ? ["inOrderOf", "maximum", "minimum", "pick", "pluck"] : [];
    expect(failing).toEqual([...needRecords, "sole"]);
  });

  const subclasses = Object.entries(TREATMENTS).flatMap(([treatment, makers]) =>
    subclassesOf(Base, overrides, makers).map(([title, ...rest]) => [`${title}, ${treatment}`, ...rest]),
  );

  describe.each(subclasses)("with %s", (_title, type, args, { hasSpecies, isPrivate }) => {
    const classesOf = (group = {}) =>
      Object.keys(group).map((name) => [
        name,
        call(fill(new type(...args)), name, group[name]).constructor === type,
      ]);
    const allAre = (group = {}, verdict) => Object.keys(group).map((name) => [name, verdict]);

    it("answers as the base class does", () => {
      expect(outcomes(() => new type(...args))).toEqual(outcomes(() => new Base()));
    });

    it("gives results of the right class", () => {
      expect(classesOf(calls.copy)).toEqual(allAre(calls.copy, !(Base === RubySet && isPrivate)));
      expect(classesOf(calls.derived)).toEqual(allAre(calls.derived, Boolean(hasSpecies)));
    });
  });
});
