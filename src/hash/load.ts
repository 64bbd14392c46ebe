import { copyToTable, fill, fillFromPairs } from "../table/convert.js";
import { conversionError, tryHash } from "../values/calling/coerce.js";
import { isIterable, kindOf, type Kind } from "../values/kind.js";
import { viewOf } from "../values/views/view-of.js";
import { CONVERSION, storageOf, TABLE } from "../values/views/view.js";
import type { Converting } from "./conversion.js";

/** The hash that a source stands for, unless it is a plain object that iterates over pairs. */
export function hashIn(source: unknown, kind: Kind = kindOf(source)): object | undefined {
  if (kind !== "object") return tryHash(source);
  return isIterable(source) ? undefined : (source as object);
}

/** Fills a new hash as `Hash[source]` does: from a hash or pairs, without the default or identity mode. */
export function load<H extends Converting>(hash: H, source: unknown): H {
  const sourceKind = kindOf(source);
  const other = hashIn(source, sourceKind);
  if (other === undefined) {
    fillFromPairs(viewOf(hash), requirePairs(source));
    return hash;
  }
  const kind = other === source ? sourceKind : kindOf(other);
  if (canCopyWhole(hash, other, kind)) hash[TABLE].takeOver(copyToTable(other, kind));
  else fill(viewOf(hash), hash[CONVERSION]().incoming(other).snapshot());
  return hash;
}

function requirePairs(source: unknown): Iterable<unknown> {
  if (isIterable(source)) return source;
  const error = conversionError(source, "Hash");
  error.message += "; for a default value, use RubyHash.withDefault";
  throw error;
}

/** A subclass's constructor may have added entries, or turned on identity mode. */
function canCopyWhole(hash: Converting, other: object, kind: Kind): boolean {
  const table = hash[TABLE];
  if (table.size > 0 || table.comparesByIdentity || !hash[CONVERSION]().isNone) return false;
  return kind !== "hash" || !storageOf(other).comparesByIdentity;
}

export function isLiteral(source: unknown): source is object {
  return kindOf(source) === "object" && hashIn(source, "object") !== undefined;
}
