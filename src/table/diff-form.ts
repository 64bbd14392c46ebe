// For the diff of a failed assertion, Jest calls `toJSON` on a copy of each value. If the answers are alike, as JSON
// makes `{a: 1}` and `{"a" => 1}`, it prints our storage instead. So such a copy answers with its entries as they are.
import { kindOf } from "../values/kind.js";
import { TABLE } from "../values/views/view.js";
import type { TableOwner } from "./owner.js";

/** `undefined`, unless this is Jest's call. It passes no arguments, where `JSON.stringify` passes a key. */
export function diffFormOf(owner: TableOwner, args: readonly unknown[]): object | undefined {
  if (args.length > 0 || !owner[TABLE].isPropertyCopy()) return undefined;
  const entries = owner[TABLE].snapshot();
  const keys = entries.filter((_part, at) => at % 2 === 0);
  if (kindOf(owner) === "set") return keys;
  const pairs = keys.map((key, i): [unknown, unknown] => [key, entries[2 * i + 1]]);
  return keys.every((key) => typeof key === "string") ? Object.fromEntries(pairs) : new Map(pairs);
}
