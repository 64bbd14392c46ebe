// A term is one expression in both languages: Ruby source, and a function that does the same with this library.
import fc from "fast-check";
import { inspect, RubyFloat, RubyHash, RubySet } from "../../src";

export interface Term {
  ruby: string;
  /** `params` are the arguments of the block that the term stands in. */
  js(params?: unknown[]);
  role?: "block" | "splat";
}

/** A method call that has no receiver yet. */
export type Message = (receiver: Term) => Term;

/** The state of one program, like the globals in prelude.rb. */
export const world = { variables: new Map<string, unknown>(), log: [] as string[], blockCalls: 0 };

/** Every method that a program has really called. */
export const methodsCalled = new Set<string>();

export const term = (ruby: string, js: Term["js"]): Term => ({ ruby, js });

/** A user's key class, whose hash codes collide. */
export class Key {
  constructor(public id: number) {}
  hashCode = () => this.id % 3;
  eql = (other) => other instanceof Key && other.id === this.id;
  equals = this.eql;
  inspect = () => `Key(${this.id})`;
}

function rubyString(text: string): string {
  return `"${text.replace(/[^\w .:-]/gu, (char) => `\\u{${char.codePointAt(0).toString(16)}}`)}"`;
}

function rubyFloat(value: number): string {
  if (Number.isFinite(value)) return Object.is(value, -0) ? "-0.0" : value.toExponential();
  return Number.isNaN(value) ? "Float::NAN" : `${Math.sign(value)} * Float::INFINITY`;
}

/** Ruby source for a value, written without the library's `inspect`. See prelude.rb for `same`. */
function rubySource(value): string {
  if (value === undefined || value === null) return "nil";
  if (typeof value === "string") return rubyString(value);
  if (typeof value === "symbol") return `${rubyString(value.description)}.to_sym`;
  if (typeof value === "boolean") return String(value);
  if (typeof value === "bigint" || Number.isSafeInteger(value)) {
    return Math.abs(Number(value)) < 2 ** 30 ? String(value) : `same(${value})`;
  }
  if (typeof value === "number" || value instanceof RubyFloat) return `same(${rubyFloat(Number(value))})`;
  if (value instanceof Key) return `Key.new(${value.id})`;
  if (Array.isArray(value)) return `[${value.map(rubySource).join(", ")}]`;
  if (value instanceof Set) return `Set${rubySource([...value])}`;
  return `${rubySource([...value])}.to_h`;
}

/** A new object each time, as a Ruby literal gives. A Map stands for a RubyHash, and a Set for a RubySet. */
function build(value) {
  if (value instanceof Key) return new Key(value.id);
  if (Array.isArray(value)) return value.map(build);
  if (value instanceof Set) return new RubySet(build([...value]));
  return value instanceof Map ? new RubyHash(build([...value])) : value;
}

export const literal = (value): Term => term(rubySource(value), () => build(value));

export const literals = (...values) => fc.constantFrom(...values.map(literal));

export const integers = (min: number, max: number) => fc.integer({ min, max }).map(literal);

export const list = (terms: Term[]): Term =>
  term(`[${terms.map((each) => each.ruby).join(", ")}]`, (params) => terms.map((each) => each.js(params)));

export const splat = (array: Term): Term => ({ ruby: `*${array.ruby}`, js: array.js, role: "splat" });

export const variable = (name: string): Term => term(`$${name}`, () => world.variables.get(name));

export const assign = (name: string, value: Term): Term =>
  term(`($${name} = ${value.ruby})`, (params) => world.variables.set(name, value.js(params)).get(name));

/** Calls a method by its Ruby spelling. A block goes last. */
export function call(receiver: Term, name: string, ...args: Term[]): Term {
  const block = args.find((arg) => arg.role === "block");
  const plain = args.filter((arg) => arg !== block).map((arg) => arg.ruby);
  return term(`${receiver.ruby}.${name}(${plain.join(", ")})${block ? ` ${block.ruby}` : ""}`, (params) => {
    const self = receiver.js(params);
    const values = args.flatMap((arg) => (arg.role === "splat" ? arg.js(params) : [arg.js(params)]));
    methodsCalled.add(name);
    return name === "size" || name === "length" ? self[name] : self[name](...values);
  });
}

/** A row of an operation table: any of the methods in `names`, with these arguments. */
export function form(names: string, ...args: fc.Arbitrary<Term>[]): fc.Arbitrary<Message> {
  return fc.tuple(fc.constantFrom(...names.split(" ")), ...args).map(
    ([name, ...terms]) =>
      (receiver) =>
        call(receiver, name, ...terms),
  );
}

export const sentTo = (receiver: fc.Arbitrary<Term>, message: fc.Arbitrary<Message>) =>
  fc.tuple(receiver, message).map(([self, send]) => send(self));

/** One message after another, each sent to the answer of the one before. */
export const chained = (...messages: fc.Arbitrary<Message>[]): fc.Arbitrary<Message> =>
  fc.tuple(...messages).map((sends) => (receiver) => sends.reduce((self, send) => send(self), receiver));

/** Logs a call of a block, and answers how many came before it in this step. */
export function called(...args): number {
  world.log.push(`called with ${inspect(args)}`);
  return world.blockCalls++;
}
