import { TaggedCollection } from "../../formats/yaml/generate.js";
import { RubyHash } from "../../hash/index.js";
import { dotted } from "./source-data.js";

function isRecord(item: unknown): boolean {
  return item instanceof RubyHash;
}

function gainsRepeat(old: readonly unknown[], merged: readonly unknown[]): boolean {
  const counts = new RubyHash<unknown, number>();
  for (const item of old) counts.set(item, (counts.get(item) ?? 0) + 1);
  return merged.some((item) => {
    const count = counts.get(item);
    if (count) counts.set(item, count - 1);
    return count === 0;
  });
}

/** The dotted paths of the lists to which a merge by a key has appended an item that they had. */
export function listsWithRepeats(old: unknown, merged: unknown, path: readonly unknown[] = []): string[] {
  if (old === merged) return [];
  if (old instanceof TaggedCollection && merged instanceof TaggedCollection)
    return merged.content instanceof RubyHash ? listsWithRepeats(old.content, merged.content, path) : [];
  if (old instanceof RubyHash && merged instanceof RubyHash)
    return old.toArray().flatMap(([key, value]) => listsWithRepeats(value, merged.get(key), [...path, key]));
  if (!Array.isArray(old) || !Array.isArray(merged)) return [];
  // A knockout can shift the records, but they keep their order.
  const places = [...merged.keys()].filter((i) => isRecord(merged[i]));
  const inside = old
    .filter(isRecord)
    .flatMap((record, i) => listsWithRepeats(record, merged[places[i]], [...path, places[i]]));
  return gainsRepeat(old, merged) ? [dotted(path), ...inside] : inside;
}
