// Keys match by their text, but a reader compares their values: to Ruby `on` and `true` are one key.
import { TaggedCollection } from "../../formats/yaml/generate.js";
import { RubyHash, RubySet } from "../../hash/index.js";
import { Refusal } from "./proof.js";
import { dotted } from "../data/source-data.js";
import { adviceOnAlikeKeys, SourceScalar } from "../data/source-scalar.js";

interface AlikeKeys {
  /** To the hash that has them. */
  readonly path: readonly unknown[];
  readonly keys: readonly SourceScalar[];
}

function alikeKeysIn(data: unknown): AlikeKeys[] {
  const found: AlikeKeys[] = [];
  const path: unknown[] = [];
  const seen = new Set<unknown>();
  const search = (value: unknown): void => {
    if (value instanceof TaggedCollection) return search(value.content);
    if (!(value instanceof RubyHash || Array.isArray(value)) || seen.has(value)) return;
    seen.add(value);
    const byValue = new RubyHash<unknown, SourceScalar[]>();
    for (const [key, item] of Array.isArray(value) ? value.entries() : value) {
      if (key instanceof SourceScalar && typeof key.value !== "string") {
        const keys = byValue.get(key.value) ?? [];
        byValue.set(key.value, keys);
        if (keys.push(key) === 2) found.push({ path: [...path], keys });
      }
      path.push(key);
      search(item);
      path.pop();
    }
  };
  search(data);
  return found;
}

/** Refuses a result in which two keys have one value, unless they stood together in one of the `trusted` inputs too. */
export function refuseAlikeKeys(result: RubyHash, trusted: readonly RubyHash[]): void {
  const found = alikeKeysIn(result);
  if (found.length === 0) return;
  const companions = new Map<SourceScalar, RubySet>();
  for (const { keys } of trusted.flatMap(alikeKeysIn)) {
    const group = new RubySet(keys);
    for (const key of keys) companions.set(key, group);
  }
  for (const { path, keys } of found) {
    const [first, ...others] = keys;
    const stray = others.find((key) => !companions.get(key)?.has(first));
    if (!stray) continue;
    const clash = `${dotted([...path, stray])} would replace ${dotted([...path, first])}`;
    const advice = adviceOnAlikeKeys(first, stray, "write them alike, or quote them");
    throw new Refusal(`${clash}, which is the same key${advice}`);
  }
}
