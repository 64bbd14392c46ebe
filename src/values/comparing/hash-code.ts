import { shared } from "../../process-wide.js";
import { isFlat, isHashKind, isObject, isSetKind, kindOf, methodOf, type Kind } from "../kind.js";
import { normalKey } from "./same-key.js";
import { symbolName } from "../scalars/symbol.js";
import { checkDepth, Trail } from "../nesting/trail.js";
import { snapshotEntries } from "../views/entries.js";
import { storageOf } from "../views/view.js";

const SEED = shared("seed", () => (Math.random() * 2 ** 32) | 0);
const identities = shared("identities", () => ({ codes: new WeakMap<WeakKey, number>(), issued: 0 }));

/** Mixes 32 bits so that each input bit moves about half of the output bits. */
function scramble(bits: number): number {
  let mixed = bits ^ SEED;
  mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}

function combine(state: number, code: number): number {
  return scramble((Math.imul(state, 0x9e3779b1) + code) | 0);
}

// A start for each type, so that 8, "8", :"8" and 8.0 differ.
const [FLOAT, STRING, SYMBOL, ARRAY, HASH, SET, OTHER] = [1, 2, 3, 4, 5, 6, 7].map((type) =>
  combine(SEED, type),
);

export function stringCode(text: string, start: number = STRING): number {
  let state = start;
  for (let i = 0; i < text.length; i++) {
    state = Math.imul(state ^ text.charCodeAt(i), 0x9e3779b1);
    state ^= state >>> 15;
  }
  return scramble(state ^ text.length);
}

const double = new Float64Array(1);
const doubleHalves = new Int32Array(double.buffer);

export function numberCode(value: number): number {
  if ((value | 0) === value) return scramble(value);
  if (value !== value) return FLOAT;
  double[0] = value;
  return combine(combine(FLOAT, doubleHalves[0]), doubleHalves[1]);
}

function identityCode(value: WeakKey): number {
  let code = identities.codes.get(value);
  if (code === undefined) {
    code = combine(OTHER, identities.issued++);
    identities.codes.set(value, code);
  }
  return code;
}

function symbolCode(symbol: symbol): number {
  const name = Symbol.keyFor(symbol);
  if (name !== undefined) return stringCode(name, SYMBOL);
  try {
    return identityCode(symbol);
  } catch {
    // Older browsers cannot hold a symbol weakly.
    return stringCode(symbolName(symbol), SYMBOL);
  }
}

/**
 * Ruby's `hash`: a 32-bit integer that is the same for values that are `eql`. It changes from run to run.
 * @example
 * hashCode([1, { a: 2 }]) === hashCode([1, RubyHash.from({ a: 2 })]); // => true
 */
export function hashCode(value: unknown): number {
  if (typeof value === "number") return numberCode(value);
  if (typeof value === "string") return stringCode(value);
  if (Array.isArray(value) && isFlat(value)) return flatCode(value, listCode);
  if (isObject(value)) return objectCode(value, kindOf(value));
  if (typeof value === "symbol") return symbolCode(value);
  if (typeof value === "function") return identityCode(value);
  const normal = normalKey(value);
  return typeof normal === "number" ? numberCode(normal) : stringCode(String(normal), OTHER);
}

// Module-wide, so that a cycle through a user's hashCode() is seen too.
const trail = new Trail();
let metCycle = false;

/** `hashCode` for a lookup. One that a user's `hashCode` makes is no part of that walk, and so no cycle in it. */
export function hashCodeOfKey(key: unknown): number {
  const outer = trail.innermost;
  if (outer === undefined) return hashCode(key);
  const outerMetCycle = metCycle;
  trail.innermost = undefined;
  try {
    return hashCode(key);
  } finally {
    trail.innermost = outer;
    metCycle = outerMetCycle;
  }
}

function objectCode(value: object, kind: Kind): number {
  const flat = kind === "hash" ? storageOf(value).flatEntries?.() : undefined;
  if (flat !== undefined) return flatCode(flat, entriesCode);
  const outer = trail.innermost;
  if (outer === undefined) metCycle = false;
  if (metCycle || !trail.enter(value)) {
    metCycle = true;
    return 0;
  }
  try {
    const code = contentCode(value, kind);
    // Equal recursive structures may loop at different depths, so nothing inside them can count.
    return metCycle ? OTHER : code;
  } finally {
    trail.innermost = outer;
  }
}

/** What holds no object cannot be part of a cycle, and so needs no place on the trail. */
function flatCode(parts: readonly unknown[], codeOf: (parts: readonly unknown[]) => number): number {
  checkDepth(trail.depth + 1);
  return codeOf(parts);
}

function contentCode(value: object, kind: Kind): number {
  if (kind === "array" || kind === "typedArray") return listCode(value as ArrayLike<unknown>);
  if (isHashKind(kind)) return entriesCode(snapshotEntries(value, kind));
  if (isSetKind(kind)) return membersCode(snapshotEntries(value, kind));
  if (kind === "float" || kind === "date") return combine(FLOAT, numberCode(Number(value)));
  if (kind === "regexp") return stringCode(String(value), OTHER);
  const own = methodOf(value, "hashCode");
  return own ? hashCode(own()) : identityCode(value);
}

function listCode(items: ArrayLike<unknown>): number {
  let state = ARRAY;
  for (let i = 0; i < items.length; i++) state = combine(state, hashCode(items[i]));
  return state;
}

/** Entries are mixed one by one and then added, so their order does not count but their pairing does. */
function entriesCode(entries: readonly unknown[]): number {
  let sum = HASH;
  for (let i = 0; i < entries.length; i += 2)
    sum = (sum + combine(hashCode(entries[i]), hashCode(entries[i + 1]))) | 0;
  return scramble(sum);
}

/** A code counts once, since a native `Set` may hold several members that are `eql`, and so are one in Ruby. */
function membersCode(entries: readonly unknown[]): number {
  const codes = new Set<number>();
  for (let i = 0; i < entries.length; i += 2) codes.add(hashCode(entries[i]));
  let sum = SET;
  for (const code of codes) sum = (sum + scramble(code)) | 0;
  return scramble(sum);
}
