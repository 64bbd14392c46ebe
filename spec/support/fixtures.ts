import { runInNewContext } from "node:vm";
import { RubyHash } from "../../src";

export const abc = () => RubyHash.from({ a: 1, b: 2, c: 3 });

export const range = (length) => Array.from({ length }, (_, i) => i);

/** Evaluates JavaScript with its own `Object`, `Map` and so on. */
export const foreign = (code) => runInNewContext(`(${code})`);

export const bare = (fields) => Object.assign(Object.create(null), fields);

/** Everything that counts as a hash, each made from JSON-like fields. */
export const HASH_KINDS = [
  ["a RubyHash", (fields) => RubyHash.from(fields)],
  ["a plain object", (fields) => ({ ...fields })],
  ["an object without a prototype", bare],
  ["an object of another realm", (fields) => foreign(JSON.stringify(fields))],
  ["a Map", (fields) => new Map(Object.entries(fields))],
  ["a Map of another realm", (fields) => foreign(`new Map(Object.entries(${JSON.stringify(fields)}))`)],
];

/** `levels` containers, one inside the other. */
export function nest(levels, wrap, leaf = 1) {
  let value = leaf;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

export function selfContaining() {
  const hash = RubyHash.from({ n: 1 });
  return hash.set("self", hash);
}

export function fail() {
  throw new Error("from the block");
}

/** A key class that counts the calls it gets. With a constant `codeOf`, all its keys collide. */
export function keyClass(codeOf = (id) => id) {
  return class Key {
    static calls = 0;

    constructor(id) {
      this.id = id;
    }

    hashCode() {
      Key.calls++;
      return codeOf(this.id);
    }

    eql(other) {
      Key.calls++;
      return other instanceof Key && other.id === this.id;
    }
  };
}

/** The numbers from 1 without end, with a record of the pulls and of being closed. */
export function endless() {
  const source = {
    pulls: 0,
    closed: false,
    *[Symbol.iterator]() {
      try {
        // A method that fails to stop must fail its spec, not hang it.
        while (source.pulls < 1000) yield ++source.pulls;
        throw new Error("the endless source was drained");
      } finally {
        source.closed = true;
      }
    },
  };
  return source;
}
