import { markClass } from "../class-mark.js";
import { dataToJsonData } from "../deep/to-objects.js";
import { ArgumentError } from "../errors.js";
import { make } from "../factories.js";
import type { RubyHash } from "../hash/ruby-hash.js";
import { sharedSymbol } from "../process-wide.js";
import { BASE_CLASS } from "../subclassing/index.js";
import { Table } from "../table/table.js";
import { arityError, checkArity, requireHash, tryHash } from "../values/calling/coerce.js";
import { list } from "../values/calling/options.js";
import { defineSpellings } from "../values/calling/spellings.js";
import { eql, equals } from "../values/comparing/equality.js";
import { hashCode } from "../values/comparing/hash-code.js";
import { BRAND, isObject, SHOW_IN_NODE, type Kind, type PlainObject } from "../values/kind.js";
import { inspect } from "../values/printing/inspect.js";
import { showInNode, type NodeArguments } from "../values/printing/show-in-node.js";
import { lazyRegExp } from "../values/scalars/lazy-regexp.js";
import { stringToSymbol, sym, symbolToString } from "../values/scalars/symbol.js";
import type { Given } from "../values/types.js";
import { hasOwnKey, setOwn } from "../values/views/entries.js";
import { viewOf } from "../values/views/view-of.js";
import type { HashView } from "../values/views/view.js";

/**
 * The names of a class's members. It is on the prototype, where a member cannot hide it, and shared, so that the
 * ESM and CommonJS copies can take each other's objects apart.
 */
const MEMBERS: unique symbol = sharedSymbol("members");

/** A member of one of these names would hide a method that hashes rely on. */
const RESERVED = ["eql", "equals", "hashCode"];

type Fields<Names extends readonly string[], Values extends readonly unknown[]> = {
  readonly [I in keyof Names & `${number}` as Names[I] & string]: Values[I & keyof Values];
};

/** Only in the types: it tells an array shape the order of the members. */
type InOrder<Values> = { readonly "~values"?: Values };

/** The type of the class that `Data.define` makes. */
export interface DataClass<Names extends readonly string[]> {
  /** Makes an instance from the values of the members, in order. */
  new <Values extends { -readonly [I in keyof Names]: unknown } & unknown[]>(
    ...values: Values
  ): Data<Fields<Names, Values>> & Fields<Names, Values> & InOrder<Values>;
  /**
   * Ruby's `Point[1, 2]`, which is the same as `new`.
   * @example
   * class Point extends Data.define("x", "y")<[number, number]> {}
   * Point["[]"](1, 2); // => #<data Point x=1, y=2>
   */
  "[]"<Values extends unknown[], Instance>(
    this: new (...values: Values) => Instance,
    ...values: NoInfer<Values>
  ): Instance;
  /** @hidden Against two overloads the compiler ignores type parameters, so a class can have its own `"[]"`. */
  "[]"<Values extends unknown[], Instance>(
    this: new (...values: Values) => Instance,
    ...values: NoInfer<Values>
  ): Instance;
  /**
   * Ruby's `Point.new(x: 1, y: 2)`: makes an instance from a hash that names every member, and nothing else.
   * @example
   * class Point extends Data.define("x", "y")<[number, number]> {}
   * Point.fromKeywords({ y: 2, x: 1 }); // => #<data Point x=1, y=2>
   */
  fromKeywords<Instance>(
    this: new (...values: never) => Instance,
    keywords: Given<Pick<Instance, Names[number] & keyof Instance>> | RubyHash,
  ): Instance;
  /** The names of the members, as symbols. */
  members(): symbol[];
}

/** Ruby's `Data`: a frozen value object. Two objects of one class with the same members are the same hash key. */
export abstract class Data<out Shape = unknown> {
  static {
    markClass(this, "Data");
  }

  /** @internal */
  declare readonly [MEMBERS]: readonly string[];

  /**
   * Makes a class whose instances have these members as read-only properties. Extend it to give it a name, and list the
   * members' types after it, as in `<[number, number]>`. `new` takes the members by position, and `fromKeywords` by name.
   * @example
   * class Point extends Data.define("x", "y")<[number, number]> {}
   * RubyHash.of(new Point(1, 2), "here").get(new Point(1, 2)); // => "here"
   */
  static define<const Names extends readonly string[]>(...names: Names): DataClass<Names>;
  static define(...given: unknown[]): unknown {
    const names = checkNames(given);
    const defined = class extends Data {
      static "[]"(...values: unknown[]): Data {
        return new this(...values);
      }

      static fromKeywords(keywords: unknown = {}): Data {
        checkArity(arguments.length, 0, 1);
        const view = viewOf(requireHash(keywords));
        const { given, unknown } = sortKeywords(names, view);
        const missing = names.filter((name) => !given.has(name));
        // Ruby blames a missing keyword only if there are too few in all.
        if (unknown.length > 0 && view.size >= names.length) throw keywordError("unknown", unknown);
        if (missing.length > 0) throw keywordError("missing", missing.map(sym));
        return new this(...names.map((name) => given.get(name)));
      }

      static members(): symbol[] {
        return names.map(sym);
      }
    };
    Object.defineProperty(defined, "name", { value: "" });
    Object.defineProperty(defined.prototype, MEMBERS, { value: names });
    return defined;
  }

  /** @internal */
  constructor(...values: unknown[]) {
    const names = this[MEMBERS];
    if (names === undefined) throw new TypeError("Data has no instances of its own; extend Data.define(...)");
    if (values.length > names.length) checkArity(values.length, 0, names.length);
    if (values.length < names.length) throw missingError(names, values);
    for (let i = 0; i < names.length; i++) setOwn(this as PlainObject, names[i], values[i]);
    Object.freeze(this);
  }

  /**
   * A copy with some members changed. It is made by the constructor, which gets all the members in order.
   * @example
   * class Point extends Data.define("x", "y")<[number, number]> {}
   * new Point(1, 2).with({ y: 5 }); // => #<data Point x=1, y=5>
   */
  with<Fields = Shape>(changes?: Partial<NoInfer<Fields>> | RubyHash): this;
  with(changes: unknown = {}): this {
    const hash = tryHash(changes);
    if (hash === undefined) throw arityError(1, "0");
    const view = viewOf(hash);
    if (view.size === 0) return this;
    const names = this[MEMBERS];
    const { given, unknown } = sortKeywords(names, view);
    if (unknown.length > 0) throw keywordError("unknown", unknown);
    const values = valuesOf(this).map((value, i) => (given.has(names[i]) ? given.get(names[i]) : value));
    return new (classOf(this))(...values) as this;
  }

  /**
   * A hash from the names of the members, as symbols, to their values. With a block, it is a hash of the pairs that the
   * block returns.
   * @example
   * class Point extends Data.define("x", "y")<[number, number]> {}
   * new Point(1, 2).toH(); // => {x: 1, y: 2}
   */
  toH<Fields = Shape>(): RubyHash<symbol, NoInfer<Fields[keyof Fields]>>;
  toH<K, V, Fields = Shape>(
    block: (name: symbol, value: NoInfer<Fields[keyof Fields]>) => readonly [K, V],
  ): RubyHash<K, V>;
  toH(block?: (name: symbol, value: unknown) => readonly [unknown, unknown]): unknown {
    const hash = membersHash(this);
    return block === undefined ? hash : hash.toH(block);
  }

  /**
   * The names of the members, as symbols.
   * @example
   * new (Data.define("x", "y"))(1, 2).members(); // => [:x, :y]
   */
  members(): symbol[] {
    return this[MEMBERS].map(sym);
  }

  /**
   * Whether the other is of the same class, with `==` members.
   * @example
   * const Box = Data.define("size");
   * new Box(1).equals(new Box(float(1))); // => true
   */
  equals(other: unknown): boolean {
    return other === this || (isOfSameClass(this, other) && equals(valuesOf(this), valuesOf(other)));
  }

  /**
   * Like `equals`, but members are compared by `eql`, so `1` differs from `1.0`. Keys are compared this way.
   * @example
   * const Box = Data.define("size");
   * new Box(1).eql(new Box(float(1))); // => false
   */
  eql(other: unknown): boolean {
    return isOfSameClass(this, other) && eql(valuesOf(this), valuesOf(other));
  }

  /**
   * A number that is the same for objects that are `eql`, within one run.
   * @example
   * const Box = Data.define("size");
   * new Box(1).hashCode() === new Box(1).hashCode(); // => true
   */
  hashCode(): number {
    return hashCode(valuesOf(this));
  }

  /**
   * The class and the members, as Ruby prints them.
   * @example
   * class Box extends Data.define("size")<[number]> {}
   * new Box(1).inspect(); // => "#<data Box size=1>"
   */
  inspect(): string {
    return describe(this);
  }

  /**
   * The same as `inspect`.
   * @example
   * `${new (Data.define("size"))(1)}`; // => "#<data size=1>"
   */
  toString(): string {
    return inspect(this);
  }

  /**
   * @internal Without it, `JSON.stringify` would drop nil and symbols. It is not in the types, so that a subclass's
   * own `toJSON` needs no `override`.
   */
  toJSON(): object {
    return dataToJsonData(this);
  }

  /** @internal */
  get [BASE_CLASS](): object {
    return Data;
  }

  /** @internal */
  get [BRAND](): Kind {
    return "data";
  }

  /** @internal */
  [SHOW_IN_NODE](...args: NodeArguments): string {
    return showInNode(this, args);
  }
}

declare module "./data.js" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- a merged interface repeats its type parameters
  interface Data<Shape> {
    /** The same as `equals`. */
    "==": this["equals"];
    /** The same as `eql`. */
    "eql?": this["eql"];
    /** The same as `hashCode`. */
    hash: this["hashCode"];
    /** The same as `toH`. */
    to_h: this["toH"];
    /** The same as `toString`. */
    to_s: this["toString"];
  }
}

defineSpellings(Data.prototype, {
  toJSON: "",
  equals: "==",
  eql: "eql?",
  hashCode: "hash",
  toString: "to_s",
});

function checkNames(given: readonly unknown[]): string[] {
  const names: string[] = [];
  for (const name of given.map(symbolToString)) {
    if (typeof name !== "string") throw new TypeError(`${inspect(name)} is not a symbol nor a string`);
    if (name.endsWith("=") || RESERVED.includes(name))
      throw new ArgumentError(`invalid data member: ${name}`);
    if (names.includes(name)) throw new ArgumentError(`duplicate member: ${name}`);
    names.push(name);
  }
  return names;
}

/** The values that are given for members, by a string or a symbol, and the keywords that name none. */
function sortKeywords(
  names: readonly string[],
  keywords: HashView,
): { given: Map<string, unknown>; unknown: unknown[] } {
  const given = new Map<string, unknown>();
  const unknown: unknown[] = [];
  keywords.each((key, value) => {
    const name = symbolToString(key);
    if (typeof name === "string" && names.includes(name)) given.set(name, value);
    else unknown.push(stringToSymbol(key));
  });
  return { given, unknown };
}

function keywordError(problem: string, keys: readonly unknown[]): ArgumentError {
  return new ArgumentError(`${problem} keyword${keys.length > 1 ? "s" : ""}: ${list(keys)}`);
}

function missingError(names: readonly string[], values: readonly unknown[]): ArgumentError {
  const error = keywordError("missing", names.slice(values.length).map(sym));
  const [first] = values;
  if (values.length === 1 && isObject(first) && hasOwnKey(first, names[1]))
    error.message += "; members go by position";
  return error;
}

export function valuesOf(data: Data): unknown[] {
  return data[MEMBERS].map((name) => (data as object as PlainObject)[name]);
}

export function membersHash(data: Data): RubyHash<symbol, unknown> {
  const values = valuesOf(data);
  return make.hash(new Table<symbol, unknown>(data[MEMBERS].flatMap((name, i) => [sym(name), values[i]])));
}

function classOf(data: Data): new (...values: unknown[]) => Data {
  return Object.getPrototypeOf(data).constructor;
}

function isOfSameClass(data: Data, other: unknown): other is Data {
  return isObject(other) && Object.getPrototypeOf(other) === Object.getPrototypeOf(data);
}

const identifier = lazyRegExp("^[\\p{L}_][\\p{L}\\d_]*$");

function describe(data: Data): string {
  const values = valuesOf(data);
  const members = data[MEMBERS].map((name, i) => {
    const label = identifier().test(name) ? name : inspect(sym(name));
    return `${label}=${inspect(values[i])}`;
  });
  const parts = [classOf(data).name, members.join(", ")].filter((part) => part !== "");
  return `#<data ${parts.join(" ")}>`;
}
