import { copyToTable } from "../table/convert.js";
import type { TableOwner } from "../table/owner.js";
import { MAX_SIZE, Table } from "../table/table.js";
import { requireHash } from "../values/calling/coerce.js";
import { kindOf } from "../values/kind.js";
import { CONVERSION, storageOf, TABLE } from "../values/views/view.js";
import type { Conversion, Converting } from "./conversion.js";
import { updateAt } from "./in-place.js";

export type Resolver<K, Mine, Theirs, Answer> = (key: K, mine: Mine, theirs: Theirs) => Answer;

/** Writes the entries of another hash to `target`, which is the hash that `conversion` is bound to, or its copy. */
export function mergeInto<K, V>(
  target: TableOwner<K, V>,
  conversion: Conversion<K, V>,
  other: object,
  resolve: Resolver<K, V, V, V> | undefined,
): void {
  const table = target[TABLE];
  const forms = conversion.over(table);
  conversion.incoming(other).each((given, theirs) => {
    const key = forms.keyForm(given) as K;
    const slot = resolve ? table.find(key) : -1;
    if (!resolve || slot < 0) {
      table.set(key, forms.valueForm(theirs));
      return;
    }
    table.whileLocked(() => {
      updateAt(target, slot, forms.valueForm(resolve(table.keyAt(slot), table.valueAt(slot), theirs)));
    });
  });
}

/** A new table with the entries of the hash, and then those of the others. */
export function merged<K, V>(
  hash: Converting<K, V>,
  others: readonly unknown[],
  resolve: Resolver<K, V, V, V> | undefined,
): Table<K, V> {
  const conversion = hash[CONVERSION]();
  const plainly = others.length === 1 && conversion.isNone && mergedPlainly(hash[TABLE], others[0], resolve);
  if (plainly) return plainly;
  const copy = { [TABLE]: hash[TABLE].copy() };
  for (const other of others) mergeInto(copy, conversion, requireHash(other), resolve);
  return copy[TABLE];
}

/** The short way for the usual merge: one array of the exact size, and no index but that of the original. */
function mergedPlainly<K, V>(
  mine: Table<K, V>,
  other: unknown,
  resolve: Resolver<K, V, V, V> | undefined,
): Table<K, V> | undefined {
  const kind = kindOf(other);
  if (kind !== "object" && kind !== "hash") return undefined;
  const theirs = kind === "object" ? copyToTable(other as object, kind) : storageOf(other as object);
  if (!(theirs instanceof Table)) return undefined;
  // All the searching is done before `resolve` can change the original.
  const slots = mine.slotsOf(theirs);
  if (slots === undefined) return undefined;
  if (mine.size + slots.length > MAX_SIZE) return undefined;
  return resolve
    ? theirs.whileLocked(() => combined(mine, theirs, slots, resolve))
    : combined(mine, theirs, slots, undefined);
}

/** `slots` tells where each key of `theirs` is in `mine`. */
function combined<K, V>(
  mine: Table<K, V>,
  theirs: Table<K, V>,
  slots: readonly number[],
  resolve: Resolver<K, V, V, V> | undefined,
): Table<K, V> {
  let size = mine.size;
  let end = 2 * size;
  for (let i = 0; i < slots.length; i++) if (slots[i] < 0) size++;
  const entries = mine.entriesIn(size);
  for (let from = 0; from < 2 * slots.length; from += 2) {
    if (!theirs.isLive(from)) continue;
    const slot = slots[from >> 1];
    const value = theirs.valueAt(from);
    if (slot >= 0) {
      entries[slot + 1] = resolve ? resolve(entries[slot] as K, entries[slot + 1] as V, value) : value;
    } else {
      entries[end++] = theirs.keyAt(from);
      entries[end++] = value;
    }
  }
  // The block may have deleted some of theirs.
  if (end < entries.length) entries.length = end;
  return new Table(entries);
}
