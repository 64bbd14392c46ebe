import type { DeepMergeOptions } from "../../deep/merge-options.js";
import { TaggedCollection } from "../../formats/yaml/generate.js";
import { RubyHash } from "../../hash/index.js";
import { isNil } from "../../values/scalars/nil.js";
import { mapScalars } from "./source-data.js";
import { SourceScalar } from "./source-scalar.js";

function isTaggedHash(value: unknown): value is TaggedCollection & { content: RubyHash } {
  return value instanceof TaggedCollection && value.content instanceof RubyHash;
}

/** The base without the unknown tags of the mappings that the override merges into. */
function untagged(base: RubyHash, override: RubyHash): RubyHash {
  let copy: RubyHash | undefined;
  for (const [key, theirs] of override) {
    const mine = base.get(key);
    const content = isTaggedHash(mine) ? mine.content : mine;
    if (!(theirs instanceof RubyHash && content instanceof RubyHash)) continue;
    const opened = untagged(content, theirs);
    if (opened !== mine) (copy ??= new RubyHash(base)).set(key, opened);
  }
  return copy ?? base;
}

/** Puts back what `untagged` took off. */
function retagged(merged: RubyHash, base: RubyHash, opened: RubyHash): RubyHash {
  if (base === opened) return merged;
  const copy = new RubyHash(merged);
  for (const [key, mine] of base) {
    const [before, after] = [opened.get(key), merged.get(key)];
    const content = isTaggedHash(mine) ? mine.content : mine;
    if (!(before instanceof RubyHash && after instanceof RubyHash && content instanceof RubyHash)) continue;
    const hash = retagged(after, content, before);
    copy.set(key, isTaggedHash(mine) ? new TaggedCollection(mine.tag, hash) : hash);
  }
  return copy;
}

function deepMerged(base: RubyHash, override: RubyHash, options: DeepMergeOptions): RubyHash {
  const opened = untagged(base, override);
  return retagged(opened.deepMerge(override, options), base, opened);
}

/**
 * Merges two hashes of source data. A nil or a knockout works only as a bare value, as does the item that a
 * knockout removes. So those are bared for the merge, and any that are left get their form back.
 */
export function mergeSourceData(base: RubyHash, override: RubyHash, options: DeepMergeOptions): RubyHash {
  const { knockout, nil = "overwrite" } = options;
  if (knockout === undefined && nil === "overwrite") return deepMerged(base, override, options);

  const isMarker = (value: unknown): value is string =>
    knockout !== undefined && typeof value === "string" && value.startsWith(knockout);
  const isInstruction = (value: unknown, isItem: boolean): boolean => {
    if (isItem) return isMarker(value);
    return isNil(value) ? nil !== "overwrite" : value === knockout;
  };
  const knockedOut = new Set<unknown>();
  mapScalars(override, {
    scalar: (scalar) => {
      if (scalar instanceof SourceScalar && isMarker(scalar.value))
        knockedOut.add(scalar.value.slice(knockout?.length));
      return scalar;
    },
  });
  const originals = new Map<unknown, SourceScalar>();
  const bare = (hash: RubyHash, isOverride: boolean): RubyHash =>
    mapScalars(hash, {
      scalar: (scalar, isItem) => {
        if (!(scalar instanceof SourceScalar) || scalar.written?.unknownTag) return scalar;
        const { value } = scalar;
        if (!(isOverride && isInstruction(value, isItem)) && !(isItem && knockedOut.has(value)))
          return scalar;
        if (!originals.has(value)) originals.set(value, scalar);
        return value;
      },
      key: (key, _into, original) => (original instanceof SourceScalar ? original : key),
    });
  const merged = deepMerged(bare(base, false), bare(override, true), options);
  return mapScalars(merged, { scalar: (scalar) => originals.get(scalar) ?? scalar });
}

/** Whether a merge with these options takes a scalar out of a list only by a knockout. */
export function knocksOut({ knockout, arrays }: DeepMergeOptions): boolean {
  return knockout !== undefined && arrays !== "replace" && arrays !== "byIndex" && arrays !== "override";
}

/** Whether a merge with these options keeps the base's items where both sides have a list. */
export function joinsLists(options: DeepMergeOptions): boolean {
  const { arrays } = options;
  return typeof arrays === "object" || arrays === "concat" || arrays === "union" || knocksOut(options);
}
