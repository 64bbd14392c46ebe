import { isAlias, isMap, type ParsedNode } from "yaml";
import { RubyHash } from "../../hash/index.js";
import { inspect } from "../../values/printing/inspect.js";
import { refuseAlikeKeys } from "../proving/alike-keys.js";
import { editYaml } from "../yaml/edit-yaml.js";
import { followAliases } from "../yaml/follow-aliases.js";
import { needsTemplateRun } from "../yaml/plain-yaml.js";
import type { SourceReader } from "../yaml/source-reader.js";
import type { YamlFile } from "../yaml/yaml-file.js";
import { withoutPaths } from "./ignored-paths.js";
import { spelledLike } from "./key-spelling.js";
import { languageOf, matchingRoots, nameOf, withKeyRenamed, type Roots } from "./locales.js";
import { entriesOf, filled, isBranch, MissingKeys } from "./missing-keys.js";
import { Plurals } from "./plurals.js";

export interface SyncOptions {
  /** The names of the files without their folders, which can tell their languages. */
  readonly sourceName?: string;
  readonly targetName?: string;
  /** Dotted paths that are not synced, in which `*` stands for one key. */
  readonly ignore?: readonly string[];
  /** With `true`, root keys are keys like any other. */
  readonly keepsRoots?: boolean;
}

/** A hash without what an alias brings into a branch that `other` has too. */
function ownPart(reader: SourceReader, node: ParsedNode | null, hash: RubyHash, other: RubyHash): RubyHash {
  const pairs = isMap(node) ? reader.ownPairs(node) : undefined;
  const own = new RubyHash();
  for (const [key, value] of hash) {
    const pair = pairs?.get(key);
    const theirs = other.get(key);
    if (!pair || (isAlias(pair.value) && theirs !== undefined)) continue;
    own.set(
      key,
      isBranch(value) && theirs instanceof RubyHash ? ownPart(reader, pair.value, value, theirs) : value,
    );
  }
  return own;
}

/** Adds to a target file the keys of a source that it lacks. */
export class Sync {
  private readonly roots: Roots | undefined;
  readonly plurals: Plurals;
  /** Whether the source is YAML only once its template has run, so that the result may be too. */
  readonly bringsTemplate: boolean;
  /** Where `text` has added keys below the tags that print a value. */
  readonly extended: string[] = [];
  /** What of the source belongs in the target, under the target's root key. */
  private readonly wanted: RubyHash;

  constructor(
    private readonly source: YamlFile,
    private readonly target: YamlFile,
    private readonly options: SyncOptions = {},
  ) {
    const { sourceName = "", targetName = "", keepsRoots } = options;
    this.roots = keepsRoots
      ? undefined
      : matchingRoots(
          { hash: source.hash, fileName: sourceName },
          { hash: target.hash, fileName: targetName },
        );
    this.bringsTemplate = needsTemplateRun(source.text);
    this.plurals = this.forTarget(source.hash);
    this.wanted = this.plurals.source;
  }

  /** The two root keys, if they differ and are matched although one of them is no language. */
  get doubtfulRoots(): Roots | undefined {
    const names = this.roots ? [this.roots.source, this.roots.target].map(nameOf) : [];
    return names[0] === names[1] || names.every(languageOf) ? undefined : this.roots;
  }

  missingKeys(): MissingKeys {
    return new MissingKeys(this.wanted, this.target.hash);
  }

  /** The target's text with the keys added. See `editYaml` for `endsLastLine`. */
  text(endsLastLine: boolean): string {
    const { source, target, roots, wanted, bringsTemplate } = this;
    const add = (file: YamlFile, keys: RubyHash): YamlFile => {
      const complete = followAliases(file, entriesOf(filled(file.hash, keys)));
      refuseAlikeKeys(complete, [source.hash, file.hash]);
      const edited = editYaml(file, complete, { onlyInserts: true, endsLastLine, bringsTemplate });
      for (const path of edited.remarks.extended) this.extended.push(path);
      return edited.file;
    };
    if (source.reader.targets.size === 0 || target.reader.targets.size === 0) return add(target, wanted).text;
    // What the source writes itself goes in first. A key added under an anchor is then inherited, as in the
    // source, and not copied to each heir.
    const renamed = roots ? withKeyRenamed(target.hash, roots.target, roots.source) : target.hash;
    const other = spelledLike(renamed, source.hash);
    const own = this.forTarget(ownPart(source.reader, source.reader.root, source.hash, other)).source;
    return add(add(target, own), wanted).text;
  }

  private forTarget(source: RubyHash): Plurals {
    const { roots, target } = this;
    const { ignore = [], sourceName = "", targetName = "" } = this.options;
    let hash = withoutPaths(source, ignore);
    if (roots) {
      // A path may start with either root key, or below them.
      const below = ignore.map((path) => `${inspect(roots.target)}.${path}`);
      hash = withoutPaths(withKeyRenamed(hash, roots.source, roots.target), [...ignore, ...below]);
    }
    return new Plurals(
      spelledLike(hash, target.hash),
      { hash: target.hash, fileName: targetName },
      { hash: this.source.hash, fileName: sourceName },
      roots,
    );
  }
}
