import { RubyHash } from "../hash/index.js";
import { eql } from "../values/equality.js";
import { inspect } from "../values/inspect.js";
import { isNil } from "../values/nil.js";
import { Spelled } from "./spelled.js";

function valueOf(scalar: unknown): unknown {
  return scalar instanceof Spelled ? scalar.value : scalar;
}

export function isBranch(value: unknown): value is RubyHash {
  return value instanceof RubyHash && value.size > 0;
}

/** Whether keys can go under a value: it is a hash, or nothing was written after its key. */
export function hasRoom(value: unknown): boolean {
  return value instanceof RubyHash || (value instanceof Spelled && value.isEmpty);
}

export function entriesOf(value: unknown): RubyHash {
  return value instanceof RubyHash ? value : new RubyHash();
}

/** Locale files differ in their one root key, so there the source's contents go under the target's root. */
export function alignRoots(source: RubyHash, target: RubyHash): RubyHash {
  if (source.size !== 1 || target.size !== 1) return source;
  const [[key, mine]] = target;
  const [theirs] = source.values();
  const isRoot = (value: unknown): boolean =>
    value instanceof RubyHash || (value instanceof Spelled && isNil(value.value));
  return isRoot(mine) && isRoot(theirs) && (mine instanceof RubyHash || theirs instanceof RubyHash)
    ? new RubyHash([[key, theirs]])
    : source;
}

/** What the target lacks, as dotted paths. */
export class Gaps {
  /** The source's leaves that can be added. */
  readonly missing: string[] = [];
  /** Where the source has keys, and the target a value that leaves no room for them. */
  readonly blocked: string[] = [];

  constructor(source: RubyHash, target: RubyHash) {
    this.collect(source, target, "");
  }

  private collect(source: RubyHash, target: RubyHash, prefix: string): void {
    for (const [key, theirs] of source) {
      const path = prefix + inspect(key);
      const mine = target.get(key);
      if (!isBranch(theirs)) {
        if (mine === undefined) this.missing.push(path);
      } else if (mine === undefined || hasRoom(mine)) this.collect(theirs, entriesOf(mine), `${path}.`);
      else this.blocked.push(path);
    }
  }
}

/** The target's value with what it lacks, or the very same value if it lacks nothing. */
export function filled(mine: unknown, theirs: unknown): unknown {
  if (mine === undefined) return theirs;
  if (!isBranch(theirs) || !hasRoom(mine)) return mine;
  const entries = entriesOf(mine);
  let copy: RubyHash | undefined;
  for (const [key, value] of theirs) {
    const old = entries.get(key);
    const complete = filled(old, value);
    if (complete !== old) (copy ??= new RubyHash(entries)).set(key, complete);
  }
  return copy ?? mine;
}

/** The paths of a key to add and of a key of the target alone that Ruby reads alike, such as `no` and `false`. */
export function firstClash(source: RubyHash, target: RubyHash, prefix = ""): [string, string] | undefined {
  const own = new RubyHash();
  for (const key of target.keys()) if (!source.has(key)) own.set(valueOf(key), key);
  for (const [key, theirs] of source) {
    const mine = target.get(key);
    if (mine === undefined && own.has(valueOf(key))) {
      return [prefix + inspect(key), prefix + inspect(own.get(valueOf(key)))];
    }
    const clash = isBranch(theirs) && isBranch(mine) && firstClash(theirs, mine, `${prefix}${inspect(key)}.`);
    if (clash) return clash;
  }
  return undefined;
}

/** The path to the first part of `before` that `after` has lost or changed. Hashes may have gained keys. */
export function firstChange(before: unknown, after: unknown): string[] | undefined {
  if (before instanceof RubyHash || Array.isArray(before)) {
    const isSameKind = Array.isArray(before)
      ? Array.isArray(after) && after.length === before.length
      : after instanceof RubyHash;
    if (!isSameKind) return [];
    for (const [key, value] of Array.isArray(before) ? before.entries() : before) {
      const change = firstChange(
        value,
        Array.isArray(after) ? after[Number(key)] : entriesOf(after).get(key),
      );
      if (change) return [inspect(key), ...change];
    }
    return undefined;
  }
  if (hasRoom(before) && after instanceof RubyHash) return undefined;
  return after !== undefined && eql(valueOf(before), valueOf(after)) ? undefined : [];
}
