import { RubyHash } from "../../hash/index.js";
import { insideTag } from "./source-data.js";
import { SourceScalar } from "./source-scalar.js";

/** Whether a template may print entries where the data has this value: it is such tags, or nothing at all. */
export function mayBePrinted(value: unknown): value is SourceScalar {
  return value instanceof SourceScalar && (value.isEmpty || value.written?.isPrinted === true);
}

/** The values of `old` that may be printed, and that a merge has added entries or items to, rather than replaced. */
export function mergedIntoPrinted(old: RubyHash, wanted: RubyHash, joinsLists: boolean): Set<unknown> {
  const found = new Set<unknown>();
  const search = (oldValue: unknown, wantedValue: unknown): void => {
    const [before, after] = insideTag(oldValue, wantedValue);
    if (before === after) return;
    if (mayBePrinted(before)) {
      if (after instanceof RubyHash || (joinsLists && Array.isArray(after))) found.add(before);
    } else if (before instanceof RubyHash && after instanceof RubyHash) {
      for (const [key, value] of before) search(value, after.get(key));
    } else if (Array.isArray(before) && Array.isArray(after)) {
      // A merge keeps the very keys of the record that it merges into.
      const records = new Map(after.flatMap((item) => keysOf(item).map((key) => [key, item])));
      for (const item of before) search(item, records.get(keysOf(item).find((key) => records.has(key))));
    }
  };
  search(old, wanted);
  return found;
}

function keysOf(item: unknown): unknown[] {
  return item instanceof RubyHash ? item.keys() : [];
}
