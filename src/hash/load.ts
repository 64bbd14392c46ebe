import { copyToTable, fill, fillFromPairs } from "../table/convert.js";
import { conversionError, tryHash } from "../values/coerce.js";
import { isIterable, kindOf } from "../values/kind.js";
import { storageOf, TABLE, VIEW } from "../values/view.js";
import { converts, INCOMING, type Converter } from "./conversion.js";

/** The hash that a source stands for, unless it is a plain object that iterates over pairs. */
export function hashIn(source: unknown): object | undefined {
  return kindOf(source) === "object" && isIterable(source) ? undefined : tryHash(source);
}

/** Fills a new hash as `Hash[source]` does: from a hash or pairs, without the default or identity mode. */
export function load<H extends Converter>(hash: H, source: unknown): H {
  const other = hashIn(source);
  if (other === undefined) fillFromPairs(hash[VIEW](), requirePairs(source));
  else if (canCopyWhole(hash, other)) hash[TABLE].takeOver(copyToTable(other));
  else fill(hash[VIEW](), hash[INCOMING](other).snapshot());
  return hash;
}

function requirePairs(source: unknown): Iterable<unknown> {
  if (isIterable(source)) return source;
  const error = conversionError(source, "Hash");
  error.message += "; for a default value, use RubyHash.withDefault";
  throw error;
}

/** A subclass's constructor may have added entries, or turned on identity mode. */
function canCopyWhole(hash: Converter, other: object): boolean {
  const table = hash[TABLE];
  if (table.size > 0 || table.comparesByIdentity || converts(hash)) return false;
  return kindOf(other) !== "hash" || !storageOf(other).comparesByIdentity;
}
