import { isAlias, isMap, isPair, isScalar, isSeq, type Alias, type ParsedNode } from "yaml";
import { nestingError, parseError } from "../reading.js";

const MAX_ALIASED_NODES = 10_000_000;
/** A little less than the longest string, so that no writer could have written more. */
const MAX_ALIASED_CHARACTERS = 500_000_000;

/** Ruby merges under a quoted `"<<"` too; only a tag such as `!!str` makes it a key like any other. */
export function isMergeKey(node: unknown): boolean {
  return isScalar(node) && node.source === "<<" && /^!?$|:merge$/.test(node.tag ?? "");
}

interface Anchor {
  readonly node: ParsedNode;
  /** With aliases expanded. Absent until the node has ended. */
  extent?: { nodes: number; characters: number; height: number };
}

/** Finds each alias's node, and checks the limits on the expanded data before any of it is built. */
class AliasResolver {
  readonly targets = new Map<Alias, ParsedNode>();
  private readonly anchors = new Map<string, Anchor>();
  private written = 0;
  private aliased = 0;
  private writtenCharacters = 0;
  private aliasedCharacters = 0;

  constructor(
    private readonly text: string,
    private readonly maxNesting: number,
  ) {}

  /** Gives the levels of collections in a node that lies inside `depth` others. */
  measure(node: ParsedNode | null, depth: number): number {
    if (node === null) return 0;
    if (isAlias(node)) return this.expand(node, depth);
    const before = this.written++ + this.aliased;
    const charactersBefore = this.writtenCharacters + this.aliasedCharacters;
    if (isScalar(node)) this.writtenCharacters += node.source.length;
    const anchor: Anchor | undefined = node.anchor ? { node } : undefined;
    if (node.anchor && anchor) this.anchors.set(node.anchor, anchor);
    let height = 0;
    if (isMap(node) || isSeq(node)) {
      if (depth >= this.maxNesting) throw nestingError(this.maxNesting, this.text, node.range[0]);
      height = 1;
      for (const item of node.items) {
        if (isPair<ParsedNode, ParsedNode | null>(item)) {
          // What is merged in lands in this mapping, and not below it.
          const lift = isMergeKey(item.key) ? this.mergedLevels(item.value) : 0;
          height = Math.max(height, 1 + this.measure(item.key, depth + 1));
          height = Math.max(height, 1 - lift + this.measure(item.value, depth + 1 - lift));
        } else height = Math.max(height, 1 + this.measure(item, depth + 1));
      }
    }
    const characters = this.writtenCharacters + this.aliasedCharacters - charactersBefore;
    if (anchor) anchor.extent = { nodes: this.written + this.aliased - before, characters, height };
    return height;
  }

  private mergedLevels(value: ParsedNode | null): number {
    const isMapping = (node: unknown): boolean =>
      isMap(isAlias(node) ? this.anchors.get(node.source)?.node : node);
    return isMapping(value) ? 1 : isSeq(value) && value.items.every(isMapping) ? 2 : 0;
  }

  private expand(alias: Alias.Parsed, depth: number): number {
    const [offset] = alias.range;
    const { node, extent } = this.anchors.get(alias.source) ?? {};
    if (!node) throw parseError(`the alias *${alias.source} has no anchor before it`, this.text, offset);
    if (!extent) throw parseError(`the alias *${alias.source} is inside its own anchor`, this.text, offset);
    this.aliased += extent.nodes;
    if (this.aliased > MAX_ALIASED_NODES) {
      throw parseError("aliases expand to more than 10 million nodes", this.text, offset);
    }
    this.aliasedCharacters += extent.characters;
    if (this.aliasedCharacters > MAX_ALIASED_CHARACTERS) {
      throw parseError("aliases expand to more than 500 million characters", this.text, offset);
    }
    if (depth + extent.height > this.maxNesting) throw nestingError(this.maxNesting, this.text, offset);
    this.targets.set(alias, node);
    return extent.height;
  }
}

export function resolveAliases(
  root: ParsedNode | null,
  text: string,
  maxNesting: number,
): Map<Alias, ParsedNode> {
  const resolver = new AliasResolver(text, maxNesting);
  resolver.measure(root, 0);
  return resolver.targets;
}
