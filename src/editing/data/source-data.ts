// Source data is hashes and arrays whose scalars are `SourceScalar`s.
import { TaggedCollection } from "../../formats/yaml/generate.js";
import { RubyHash, RubySet } from "../../hash/index.js";
import { eql } from "../../values/comparing/equality.js";
import { inspect } from "../../values/printing/inspect.js";
import { isObject } from "../../values/kind.js";
import { adviceOnAlikeKeys, SourceScalar } from "./source-scalar.js";

export interface Conversions {
  scalar(scalar: unknown, isItem: boolean): unknown;
  /** Gets a key that `scalar` has converted, the hash that it is about to go into, and the same two as they were. */
  key?(key: unknown, into: RubyHash, original: unknown, from: RubyHash): unknown;
}

/**
 * The data with its scalars converted. A branch in which nothing changes is not copied, and one that an alias
 * shares stays shared.
 */
export function mapScalars(root: RubyHash, convert: Conversions): RubyHash;
export function mapScalars(root: unknown, convert: Conversions): unknown;
export function mapScalars(root: unknown, convert: Conversions): unknown {
  const copies = new Map<unknown, unknown>();
  const mapHash = (hash: RubyHash): RubyHash => {
    const copy = new RubyHash();
    let hasChanged = false;
    for (const [key, value] of hash) {
      const newKey = convert.key ? convert.key(walk(key), copy, key, hash) : walk(key);
      const newValue = walk(value);
      hasChanged ||= newKey !== key || newValue !== value;
      copy.set(newKey, newValue);
    }
    return hasChanged ? copy : hash;
  };
  const mapItems = (items: unknown[]): unknown[] => {
    const copy = items.map((item) => walk(item, true));
    return copy.some((item, i) => item !== items[i]) ? copy : items;
  };
  const walk = (value: unknown, isItem = false): unknown => {
    let copy = copies.get(value);
    if (copy) return copy;
    if (value instanceof RubyHash) copy = mapHash(value);
    else if (value instanceof RubySet) copy = new RubySet([...value].map((member) => walk(member)));
    else if (Array.isArray(value)) copy = mapItems(value);
    else if (value instanceof TaggedCollection) {
      const content = walk(value.content);
      copy = content === value.content ? value : new TaggedCollection(value.tag, content);
    } else return convert.scalar(value, isItem);
    copies.set(value, copy);
    return copy;
  };
  return walk(root);
}

/** Data from JSON or Ruby, in the form that data from YAML has. */
export function asSourceData(data: RubyHash): RubyHash;
export function asSourceData(data: unknown): unknown;
export function asSourceData(data: unknown): unknown {
  return mapScalars(data, {
    scalar: (scalar) => (scalar instanceof SourceScalar ? scalar : new SourceScalar(scalar)),
    key: (key, into) => (key instanceof SourceScalar ? key.asKeyOf(into) : key),
  });
}

/** Neither JSON nor Ruby has a literal for a date, so that stays its text. */
function plainValue(scalar: unknown): unknown {
  if (!(scalar instanceof SourceScalar)) return scalar;
  return scalar.value instanceof Date ? scalar.text : scalar.value;
}

/** The values themselves, for JSON or Ruby. */
export function asPlainData(data: unknown): unknown {
  if (data instanceof SourceScalar || !isObject(data)) return plainValue(data);
  return mapScalars(data, {
    scalar: plainValue,
    key: (key, into, original, from) => {
      if (!into.has(key)) return key;
      const earlier = from.keys().find((other) => eql(asPlainData(other), key));
      const cause = `the key ${inspect(original)} and one before it are both ${inspect(key)}`;
      throw new Error(cause + adviceOnAlikeKeys(earlier, original, "quote them"));
    },
  });
}

/** The two values inside their unknown tag, if they have the same one. */
export function insideTag(old: unknown, wanted: unknown): [unknown, unknown] {
  const haveSameTag =
    old instanceof TaggedCollection && wanted instanceof TaggedCollection && old.tag === wanted.tag;
  return haveSameTag ? [old.content, wanted.content] : [old, wanted];
}

/** The keys and indexes that lead to a value, as `db.hosts.0`. */
export function dotted(path: readonly unknown[]): string {
  return path.length === 0 ? "the top level" : path.map((key) => inspect(key)).join(".");
}

/** The path to the first key or scalar that stands in a block of a template. */
export function firstConditional(data: unknown): unknown[] | undefined {
  if (data instanceof SourceScalar) return data.written?.isConditional ? [] : undefined;
  if (data instanceof TaggedCollection) return firstConditional(data.content);
  if (!(data instanceof RubyHash) && !Array.isArray(data)) return undefined;
  for (const [key, value] of Array.isArray(data) ? data.entries() : data) {
    const path = firstConditional(key) ?? firstConditional(value);
    if (path) return [key, ...path];
  }
  return undefined;
}
