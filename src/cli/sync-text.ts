import { isAlias, isMap, isSeq, type ParsedNode } from "yaml";
import { parseError } from "../formats/reading.js";
import type { ParsedPair } from "../formats/yaml/parse.js";
import { RubyHash } from "../hash/index.js";
import { yamlHash, type ReadSettings } from "./documents.js";
import { alignRoots, entriesOf, filled, firstChange, firstClash, Gaps, hasRoom, isBranch } from "./gaps.js";
import { Insertions } from "./insertions.js";
import { LocatingReader } from "./spelled-reader.js";

/** A YAML file's data, and where each part of it stands. */
export class YamlFile {
  readonly reader: LocatingReader;
  readonly hash: RubyHash;

  constructor(
    readonly text: string,
    readonly settings: ReadSettings,
  ) {
    this.reader = new LocatingReader(text, { ...settings, keepFloats: true }, true);
    this.hash = yamlHash(this.reader) ?? new RubyHash();
  }

  /** The data without what an alias brings into a branch that `other` has too. */
  ownPart(other: RubyHash, hash = this.hash, node: ParsedNode | null = this.reader.root): RubyHash {
    const own = new RubyHash();
    for (const [key, value] of hash) {
      const pair = this.reader.pairOf(node, key);
      const theirs = other.get(key);
      if (!pair || (isAlias(pair.value) && theirs !== undefined)) continue;
      own.set(
        key,
        isBranch(value) && theirs instanceof RubyHash ? this.ownPart(theirs, value, pair.value) : value,
      );
    }
    return own;
  }
}

/** The text with the source's missing keys added. */
function withAdditions({ text, reader, hash }: YamlFile, source: RubyHash): string {
  const insertions = new Insertions(text, reader.root);

  /** Edits the branches that `node` writes itself, and gives the entries that must be added to it. */
  const descend = (node: ParsedNode | null, target: RubyHash, wanted: RubyHash): RubyHash => {
    if (isSeq(node) && filled(target, wanted) !== target) {
      throw parseError("keys cannot be added to an !!omap", text, node.range[0]);
    }
    const additions = new RubyHash();
    for (const [key, theirs] of wanted) {
      const mine = target.get(key);
      const pair = reader.pairOf(node, key);
      if (!pair) {
        // What comes through an alias is shared, so it is overridden here, and not changed at its anchor.
        const complete = filled(mine, theirs);
        if (complete !== mine) additions.set(key, complete);
      } else if (isBranch(theirs) && hasRoom(mine)) extend(node, pair, entriesOf(mine), theirs);
    }
    return additions;
  };

  const extend = (parent: ParsedNode | null, pair: ParsedPair, target: RubyHash, wanted: RubyHash): void => {
    const additions = descend(pair.value, target, wanted);
    if (additions.size === 0) return;
    if (isMap(pair.value)) insertions.addToMapping(pair.value, additions);
    else if (isMap(parent)) insertions.addUnder(parent, pair, additions);
  };

  const additions = descend(reader.root, hash, source);
  if (additions.size > 0) {
    if (isMap(reader.root)) insertions.addToMapping(reader.root, additions);
    else insertions.addToFile(additions);
  }
  return insertions.apply();
}

function unsafe(reason: string): Error {
  return new Error(`nothing was changed, because the keys cannot be added safely: ${reason}`);
}

/** Adds the keys, and proves by reading the result that they and all the old values are there. */
function addKeys(target: YamlFile, source: RubyHash): YamlFile {
  const text = withAdditions(target, source);
  let result = target;
  try {
    if (text !== target.text) result = new YamlFile(text, target.settings);
  } catch (error) {
    throw unsafe(`the result would not be valid (${(error as Error).message})`);
  }
  const change = firstChange(filled(target.hash, source), result.hash);
  if (change) throw unsafe(`${change.join(".")} would have another value`);
  return result;
}

/** The target's text with every key of the source. `onBlocked` hears of the paths that have no room for theirs. */
export function syncText(target: YamlFile, source: YamlFile, onBlocked: (path: string) => void): string {
  const wanted = alignRoots(source.hash, target.hash);
  const clash = firstClash(wanted, target.hash);
  if (clash)
    throw unsafe(
      `${clash.join(" would replace ")}, which is the same key to Ruby; spell them alike, or quote them`,
    );
  new Gaps(wanted, target.hash).blocked.forEach((path) => onBlocked(path));
  let result = target;
  if (source.reader.hasAliases && target.reader.hasAliases) {
    // What the source writes itself goes in first. A key added under an anchor is then inherited, as in the
    // source, and not copied to each heir.
    const hasOneRoot = wanted !== source.hash;
    const ownPart = source.ownPart(hasOneRoot ? alignRoots(target.hash, source.hash) : target.hash);
    result = addKeys(result, hasOneRoot ? alignRoots(ownPart, target.hash) : ownPart);
  }
  return addKeys(result, wanted).text;
}
