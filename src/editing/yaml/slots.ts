import {
  CST,
  isCollection,
  isMap,
  isPair,
  isScalar,
  type ParsedNode,
  type YAMLMap,
  type YAMLSeq,
} from "yaml";
import type { ParsedPair } from "../../formats/yaml/parse.js";
import type { Span } from "../text/draft-text.js";

export type Collection = YAMLMap.Parsed | YAMLSeq.Parsed;

/** An entry of a mapping or an item of a list, as it stands in the text. */
export interface Slot extends Span {
  readonly parent: Collection;
  /** The value, which is `null` for a key without a colon. */
  readonly node: ParsedNode | null;
  /** The colon or dash before the value. An item in brackets has none. */
  readonly indicator: CST.SourceToken | undefined;
  /** What stands between that and the value: an anchor, a tag, blanks and comments. */
  readonly props: readonly CST.SourceToken[];
}

const BETWEEN_ITEMS = new Set(["space", "newline", "comment", "comma"]);

export function tokenEnd({ offset, source }: CST.SourceToken): number {
  return offset + source.length;
}

export function indentOf({ srcToken }: Collection): number {
  return srcToken?.indent ?? 0;
}

export function isBlockCollection(node: unknown): node is Collection {
  return isCollection(node) && !node.flow;
}

export function isEmptyScalar(node: ParsedNode): boolean {
  return isScalar(node) && node.range[0] === node.range[1];
}

/** The scalar, alias or brackets that a node ends with. */
export function lastLeaf(node: ParsedNode): ParsedNode {
  const last = isBlockCollection(node) ? node.items.at(-1) : undefined;
  if (last === undefined) return node;
  return lastLeaf(isPair<ParsedNode, ParsedNode | null>(last) ? (last.value ?? last.key) : last);
}

/** A block collection's own range takes in the comments after it. */
function contentEnd(node: ParsedNode): number {
  return lastLeaf(node).range[1];
}

function startOf({ start }: CST.CollectionItem, first: ParsedNode): number {
  return start.find(({ type }) => !BETWEEN_ITEMS.has(type))?.offset ?? first.range[0];
}

function afterIndicator(tokens: readonly CST.SourceToken[], type: string): Pick<Slot, "indicator" | "props"> {
  const index = tokens.findIndex((token) => token.type === type);
  return { indicator: tokens[index], props: tokens.slice(index + 1) };
}

function entrySlot(parent: Collection, { key, value, srcToken = { start: [] } }: ParsedPair): Slot {
  const span = { start: startOf(srcToken, key), end: contentEnd(value ?? key) };
  return { parent, node: value, ...span, ...afterIndicator(srcToken.sep ?? [], "map-value-ind") };
}

/** The tokens of a list also have an item for comments at its end, and for a last comma. */
function holdsItem({ start, sep, value }: CST.CollectionItem): boolean {
  return Boolean(sep ?? value) || start.some(({ type }) => !BETWEEN_ITEMS.has(type));
}

export function slotsOf(parent: Collection): Slot[] {
  if (isMap(parent)) return parent.items.map((pair) => entrySlot(parent, pair));
  const tokens: CST.CollectionItem[] = CST.isCollection(parent.srcToken) ? parent.srcToken.items : [];
  return tokens.filter(holdsItem).map((token, i) => {
    const node = parent.items[i];
    const span = { start: startOf(token, node), end: contentEnd(node) };
    return { parent, node, ...span, ...afterIndicator(token.start, "seq-item-ind") };
  });
}

export function propOf({ props }: Slot, type: "anchor" | "tag" | "comment"): CST.SourceToken | undefined {
  return props.find((token) => token.type === type);
}

/** After the value's anchor and tag, or else after the colon or dash. */
export function propsEnd({ props, indicator, start }: Slot): number {
  const last = props.findLast(({ type }) => !BETWEEN_ITEMS.has(type)) ?? indicator;
  return last ? tokenEnd(last) : start;
}
