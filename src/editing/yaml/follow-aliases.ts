import { isAlias, isMap, isSeq, type ParsedNode, type YAMLMap, type YAMLSeq } from "yaml";
import { TaggedCollection } from "../../formats/yaml/generate.js";
import { mergeSources } from "../../formats/yaml/parse.js";
import { RubyHash } from "../../hash/index.js";
import { align, type AlignOptions } from "../lists/align.js";
import { insideTag } from "../data/source-data.js";
import type { SourceReader } from "./source-reader.js";
import type { YamlFile } from "./yaml-file.js";

/**
 * An heir's value once its anchor has gone from `old` to `inherited`. What a merge has not touched is the very
 * object that was read, and follows the anchor. What it has set stays, even where it is equal to the old value.
 */
function rebased(old: unknown, wanted: unknown, inherited: unknown): unknown {
  if (wanted === old) return inherited;
  if (inherited === old || !(wanted instanceof RubyHash && inherited instanceof RubyHash)) return wanted;
  const before = old instanceof RubyHash ? old : new RubyHash();
  const result = new RubyHash();
  for (const key of [...wanted.keys(), ...inherited.keys()]) {
    const value = rebased(before.get(key), wanted.get(key), inherited.get(key));
    if (value !== undefined) result.set(key, value);
  }
  return result;
}

class AliasFollower {
  private readonly anchors = new Map<ParsedNode | undefined, unknown>();

  constructor(
    private readonly reader: SourceReader,
    private readonly options: AlignOptions,
  ) {}

  follow(node: ParsedNode | null, value: unknown): unknown {
    const [old, wanted] = insideTag(this.reader.valueAt(node), value);
    if (isAlias(node)) return rebased(this.reader.valueAt(node), value, this.valueNow(node));
    let content = wanted;
    if (isMap(node) && old instanceof RubyHash && wanted instanceof RubyHash)
      content = this.inMapping(node, old, wanted);
    else if (isSeq(node) && Array.isArray(old) && Array.isArray(wanted))
      content = this.inList(node, old, wanted);
    const isTagged = value instanceof TaggedCollection && value !== wanted;
    const result = content === wanted ? value : isTagged ? new TaggedCollection(value.tag, content) : content;
    if (node?.anchor) this.anchors.set(node, result);
    return result;
  }

  inMapping(node: YAMLMap.Parsed, old: RubyHash, wanted: RubyHash): RubyHash {
    const { reader } = this;
    const ownPairs = reader.ownPairs(node);
    let copy: RubyHash | undefined;
    const update = (key: unknown, value: unknown): void => {
      if (value === (copy ?? wanted).get(key)) return;
      copy ??= new RubyHash(wanted);
      if (value === undefined) copy.delete(key);
      else copy.set(key, value);
    };
    const inherited = new RubyHash();
    for (const pair of node.items) {
      const key = reader.keyAt(pair.key);
      const oldSources = mergeSources(pair, reader.valueAt(pair.value));
      if (oldSources) {
        const value = isSeq(pair.value)
          ? pair.value.items.map((item) => this.valueNow(item))
          : this.valueNow(pair.value);
        for (const source of mergeSources(pair, value) ?? oldSources) inherited.mergeInPlace(source);
      } else if (ownPairs.get(key) === pair && wanted.has(key))
        update(key, this.follow(pair.value, wanted.get(key)));
    }
    // An entry that the mapping writes itself stays its own.
    for (const key of [...old.keys(), ...inherited.keys()]) {
      if (!ownPairs.has(key)) update(key, rebased(old.get(key), wanted.get(key), inherited.get(key)));
    }
    return copy ?? wanted;
  }

  private inList(node: YAMLSeq.Parsed, old: unknown[], wanted: unknown[]): unknown[] {
    const items = [...wanted];
    for (const [i, j] of align(old, wanted, this.options).matches)
      items[j] = this.follow(node.items[i], wanted[j]);
    return items.some((item, i) => item !== wanted[i]) ? items : wanted;
  }

  /** The heirs of an anchor that is deleted keep what they had. */
  private valueNow(node: ParsedNode | null): unknown {
    const changed = isAlias(node) ? this.anchors.get(this.reader.targets.get(node)) : undefined;
    return changed ?? this.reader.valueAt(node);
  }
}

/** The wanted data, in which what has changed under an anchor has changed for its heirs too. */
export function followAliases(
  { reader, hash }: YamlFile,
  wanted: RubyHash,
  options: AlignOptions = {},
): RubyHash {
  const { root, targets } = reader;
  return isMap(root) && targets.size > 0
    ? new AliasFollower(reader, options).inMapping(root, hash, wanted)
    : wanted;
}
