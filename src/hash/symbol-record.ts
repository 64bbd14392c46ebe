// The hash behind Ruby's `{name: "x"}`. Its types are in symbol-record-types.ts.
import { Draft } from "../deep/draft.js";
import { HashConverter } from "../deep/to-hashes.js";
import { RESULT, type Likeness } from "../table/owner.js";
import { Table } from "../table/table.js";
import { requireHash } from "../values/calling/coerce.js";
import { BRAND, isFlat, kindOf, type Kind } from "../values/kind.js";
import type { HashLike } from "../values/types.js";
import { snapshotEntries } from "../values/views/entries.js";
import { viewOf } from "../values/views/view-of.js";
import { CONVERSION, TABLE, type HashView } from "../values/views/view.js";
import { HookedConversion, type Conversion } from "./conversion.js";
import { inheritDefault } from "./defaults.js";
import { RubyHash } from "./index.js";
import type { WithStringKeys } from "./record.js";
import type { SymbolRecord } from "./symbol-record-types.js";

/**
 * Ruby's `{name: "x"}`: a hash whose keys are symbols, and which takes a key by its name or as the symbol. TypeScript
 * remembers the type of the value under each name. The plain objects inside it, in arrays too, become symbol records.
 * @example
 * const user = symbolRecord({ name: "x", db: { port: 1 } });
 * user.merge({ age: 2 }); // => {name: "x", db: {port: 1}, age: 2}
 * user.fetch("db").fetch("port") + 1; // => 2
 */
export function symbolRecord<Shape extends HashLike & { readonly [Symbol.iterator]?: never }>(
  fields: Shape,
): SymbolRecord<WithStringKeys<Shape>>;
export function symbolRecord(fields: unknown): unknown {
  return kindOf(fields) === "object" ? recordOf(fields as object) : new SymbolHash(requireHash(fields));
}

class SymbolHash extends RubyHash {
  protected override convertKey(key: unknown): unknown {
    return typeof key === "string" ? symbolNamed(key) : key;
  }

  protected override convertValue(value: unknown): unknown {
    return withRecords(value);
  }

  // These may give other keys or other values than the shape has, so what they give converts nothing.

  override select(...args: unknown[]): never {
    return plainly(this, "select", args);
  }

  override reject(...args: unknown[]): never {
    return plainly(this, "reject", args);
  }

  override transformValues(...args: unknown[]): never {
    return plainly(this, "transformValues", args);
  }

  override transformKeys(...args: unknown[]): never {
    return plainly(this, "transformKeys", args.map(withRecords));
  }

  override deepTransformKeys(...args: unknown[]): never {
    return plainly(this, "deepTransformKeys", args);
  }

  override flattenKeys(...args: unknown[]): never {
    return plainly(this, "flattenKeys", args);
  }

  override stringifyKeysInPlace(): never {
    throw new TypeError("a symbol record cannot hold string keys; use stringifyKeys");
  }

  override deepStringifyKeysInPlace(): never {
    throw new TypeError("a symbol record cannot hold string keys; use deepStringifyKeys");
  }

  override [RESULT](table: Table, likeness: Likeness): never {
    const result = new SymbolHash(table);
    return (likeness === "copy" ? inheritDefault(result, this) : result) as never;
  }

  override [CONVERSION](): Conversion {
    return new SymbolConversion(this);
  }

  /** With a brand of its own, messages call it a Hash. */
  override get [BRAND](): Kind {
    return "hash";
  }
}

class SymbolConversion extends HookedConversion<unknown, unknown> {
  /** Only a plain object is compared by its names: `{a: 1} == {"a" => 1}` is false. */
  override accepts(other: object): boolean {
    return kindOf(other) !== "object";
  }

  /** So that the block of a merge is given records on both sides. */
  override incoming(other: object): HashView {
    return kindOf(other) === "object" ? recordOf(other)[TABLE] : viewOf(other);
  }
}

/** Calls a method that only reads on a plain hash with the same table. */
function plainly(record: SymbolHash, method: keyof RubyHash, args: unknown[]): never {
  const plain = new RubyHash(record[TABLE]);
  return Reflect.apply(plain[method] as () => never, plain, args) as never;
}

/** `Symbol.for` takes several times as long as a `Map`. It is emptied when full, since names may come from data. */
const recentSymbols = new Map<string, symbol>();
const MOST_SYMBOLS = 4096;

function symbolNamed(name: string): symbol {
  let symbol = recentSymbols.get(name);
  if (symbol === undefined) {
    if (recentSymbols.size === MOST_SYMBOLS) recentSymbols.clear();
    symbol = Symbol.for(name);
    recentSymbols.set(name, symbol);
  }
  return symbol;
}

/** The entries of the usual literal, which has only names and no other literal inside, become the table. */
function recordOf(literal: object): SymbolHash {
  const entries = snapshotEntries(literal, "object");
  for (let i = 0; i < entries.length; i += 2) {
    const name = entries[i];
    if (typeof name !== "string" || hasLiteral(entries[i + 1]))
      return new ToRecords().rebuild(literal) as SymbolHash;
    entries[i] = symbolNamed(name);
  }
  return new SymbolHash(new Table(entries));
}

/** Any other value stays the same object: a `RubyHash`, a `Map`, and an array that holds no plain object. */
function withRecords(value: unknown): unknown {
  return hasLiteral(value) ? new ToRecords().rebuild(value) : value;
}

/** Whether this is a plain object, or an array that leads to one. */
function hasLiteral(value: unknown): boolean {
  if (!Array.isArray(value)) return kindOf(value) === "object";
  if (isFlat(value)) return false;
  // A Set visits what is added to it meanwhile, and each array only once.
  const arrays = new Set<unknown[]>([value]);
  for (const array of arrays) {
    for (const item of array) {
      if (Array.isArray(item)) arrays.add(item);
      else if (kindOf(item) === "object") return true;
    }
  }
  return false;
}

class ToRecords extends HashConverter {
  protected override enters(container: object): boolean {
    return hasLiteral(container);
  }

  protected open(): Draft {
    return Draft.into(new SymbolHash());
  }

  // What is inside has been converted by then, and an array in a cycle is not even finished.
  protected override store(draft: Draft, key: unknown, value: unknown): void {
    draft.restore(draft.keyForm(key), value);
  }
}
