// Whether an item of a list is still the same item, although it has changed. Its comments depend on that.
import { RubyHash, RubySet } from "../../hash/index.js";
import { eql } from "../../values/comparing/equality.js";
import { saysTheSame } from "../proving/difference.js";
import { insideTag } from "../data/source-data.js";
import { bareValue } from "../data/source-scalar.js";

const NAMING_KEYS: readonly unknown[] = ["name", "id"];

function namingEntry(record: RubyHash): [unknown, unknown] | undefined {
  return record.toArray().find(([key]) => NAMING_KEYS.includes(bareValue(key)));
}

/** For a record its `name` or `id`, or else its first entry. For a scalar its value, which `yes` and `true` share. */
export function nameOfItem(item: unknown): unknown {
  return item instanceof RubyHash ? (namingEntry(item) ?? item.first()) : bareValue(item);
}

/** For two items of one name. `3.1` and `3.10` share their value, and yet are two. */
export function isSameByName(old: unknown, wanted: unknown): boolean {
  return (old instanceof RubyHash && wanted instanceof RubyHash) || saysTheSame(old, wanted);
}

/** A merge keeps the very keys of the record that it merges into. */
function isMergedFrom(old: RubyHash, wanted: RubyHash): boolean {
  const keys = new Set(old.keys());
  return wanted.keys().some((key) => keys.has(key));
}

function keepsMostOf(old: readonly unknown[], wanted: readonly unknown[]): boolean {
  const parts = new RubySet(wanted);
  return old.length === 0 || old.filter((part) => parts.has(part)).length > old.length / 2;
}

/** For two items that stand in the same place. */
export function resembles(oldItem: unknown, wantedItem: unknown): boolean {
  const [old, wanted] = insideTag(oldItem, wantedItem);
  if (Array.isArray(old) && Array.isArray(wanted)) return keepsMostOf(old, wanted);
  if (!(old instanceof RubyHash && wanted instanceof RubyHash)) return saysTheSame(old, wanted);
  if (isMergedFrom(old, wanted)) return true;
  const name = namingEntry(old);
  return name ? eql(name, namingEntry(wanted)) : keepsMostOf(old.toArray(), wanted.toArray());
}
