import {
  isAlias,
  isCollection,
  isMap,
  isScalar,
  isSeq,
  type Alias,
  type ParsedNode,
  type YAMLMap,
  type YAMLSeq,
} from "yaml";
import { TaggedCollection } from "../../formats/yaml/generate.js";
import { mergeSources, type ParsedPair } from "../../formats/yaml/parse.js";
import { isBlockScalar } from "../../formats/yaml/scalar-text.js";
import { childrenOf } from "../../formats/yaml/syntax.js";
import type { TemplateLine } from "../../formats/yaml/templates.js";
import { RubyHash } from "../../hash/index.js";
import { align, type AlignOptions } from "../lists/align.js";
import { saysTheSame } from "../proving/difference.js";
import type { DraftText } from "../text/draft-text.js";
import { ListChanges } from "../lists/list-changes.js";
import { Refusal } from "../proving/proof.js";
import { dotted, insideTag } from "../data/source-data.js";
import { SourceScalar } from "../data/source-scalar.js";
import { BlockLayout, type BlockOptions } from "./block-layout.js";
import { FlowLayout, NeedsBlockStyle } from "./flow-layout.js";
import { PrintedCopies } from "./printed-copies.js";
import { isEmptyScalar, lastLeaf, slotsOf, type Collection, type Slot } from "./slots.js";
import type { SourceReader } from "./source-reader.js";
import { quotedLike } from "./style.js";
import { TemplateGuard } from "./template-guard.js";

/** What a user should hear about an edit, as dotted paths. */
export class Remarks {
  /** Values that came from an anchor which has changed, and so are now written out. */
  readonly writtenOut: string[] = [];
  /** Changed values that are set only if a template's condition holds. */
  readonly conditional: string[] = [];
  /** Values that a template prints, and that have got entries below it. */
  readonly extended: string[] = [];
}

export interface EditorOptions extends BlockOptions, AlignOptions {
  /** With `true`, an edit that would remove anything is refused. */
  readonly onlyInserts?: boolean;
  /** The old values that a template may print, and that are added to rather than replaced. */
  readonly mergedInto: ReadonlySet<unknown>;
  readonly joinsLists?: boolean;
}

/** The state of one mapping while its entries are gone through. */
interface MappingEdit {
  readonly wanted: RubyHash;
  readonly slots: Slot[];
  readonly ownPairs: RubyHash<unknown, ParsedPair>;
  readonly mergeKeys: ReadonlySet<ParsedPair>;
  /** What the merge keys that stay will give. */
  readonly inherited: RubyHash;
  /** What the entries so far give, with their edits. */
  readonly given: RubyHash;
  /** Where each key so far was first written. */
  readonly firstSlots: RubyHash<unknown, Slot>;
  readonly changes: ListChanges<unknown>;
  /** The entries that go, and whose values are written at the end. */
  readonly rewritten: Set<number>;
}

function asHashes(entries: RubyHash): RubyHash[] {
  return Array.from(entries, (entry) => new RubyHash([entry]));
}

/**
 * Decides what must change in a YAML text for it to have a new value, and leaves the bytes to the two layouts.
 * It goes through the nodes in the order that they will have, so at each alias it knows what the anchor has become.
 */
export class YamlEditor {
  readonly remarks = new Remarks();
  /** The new value of each anchor that is still there. */
  private readonly anchors = new Map<ParsedNode | undefined, unknown>();
  /** The `|` blocks that end an item which moves, and could take in the lines of their new place. */
  private readonly exposedBlocks = new Set<ParsedNode | null>();
  private readonly path: unknown[] = [];
  private readonly guard: TemplateGuard;
  private readonly copies: PrintedCopies;
  private readonly flow: FlowLayout;
  private readonly block: BlockLayout;

  constructor(
    private readonly reader: SourceReader,
    draft: DraftText,
    private readonly options: EditorOptions,
  ) {
    this.guard = new TemplateGuard(draft, reader.templates, this.path);
    this.copies = new PrintedCopies(reader, this.guard, options.joinsLists ?? false);
    this.flow = new FlowLayout(draft, options.indentation.step);
    this.block = new BlockLayout(draft, this.flow, this.guard, options);
  }

  /** The lines of code that have gone with a value. */
  get droppedLines(): ReadonlySet<TemplateLine> {
    return this.guard.printing.dropped;
  }

  editFile(wanted: RubyHash): void {
    const { root } = this.reader;
    if (isMap(root) && this.isFilled(root, wanted)) {
      this.guard.checkNew(wanted);
      this.block.fillBraces(root, wanted);
    } else if (isMap(root)) this.editMapping(undefined, root, wanted);
    else if (isSeq(root)) this.editList(undefined, root, asHashes(wanted));
    else if (wanted.size > 0) {
      this.guard.checkNew(wanted);
      this.block.fillFile(wanted);
    }
    this.guard.checkCodeStays();
  }

  private edit(slot: Slot, value: unknown): void {
    const { node, parent } = slot;
    if (isCollection(node) && node.flow && !parent.flow) this.editBrackets(slot, node, value);
    else this.editValue(slot, value);
    if (node?.anchor) this.anchors.set(node, value);
  }

  /** Whether a node is `{}` or `[]`, and gets its first entries. */
  private isFilled(node: Collection, value: unknown): boolean {
    const content = value instanceof TaggedCollection ? value.content : value;
    const hasEntries =
      content instanceof RubyHash ? content.size > 0 : Array.isArray(content) && content.length > 0;
    return hasEntries && node.items.length === 0 && this.flow.holdOnlyData(node);
  }

  /** Brackets give way to block style if they were empty, or cannot hold a new scalar. */
  private editBrackets(slot: Slot, node: Collection, value: unknown): void {
    const keepsTag = !node.tag || value instanceof TaggedCollection;
    if (!keepsTag || !this.isFilled(node, value)) {
      const depth = this.path.length;
      try {
        return this.editValue(slot, value);
      } catch (error) {
        if (!(error instanceof NeedsBlockStyle && keepsTag && this.flow.holdOnlyData(node))) throw error;
        this.path.length = depth;
      }
    }
    this.guard.checkNew(value);
    this.block.replace(slot, value);
  }

  private editValue(slot: Slot, value: unknown): void {
    const { node } = slot;
    const [old, wanted] = insideTag(this.reader.valueAt(node), value);
    if (isAlias(node)) this.editAlias(slot, node, value);
    else if (isMap(node) && old instanceof RubyHash && wanted instanceof RubyHash && node.srcToken) {
      this.editMapping(slot, node, wanted);
    } else if (isSeq(node) && Array.isArray(old) && Array.isArray(wanted)) this.editList(slot, node, wanted);
    // An !!omap is a hash that is written as a list.
    else if (isSeq(node) && old instanceof RubyHash && wanted instanceof RubyHash)
      this.editList(slot, node, asHashes(wanted));
    else if (this.isExtended(slot, old, wanted)) this.extend(slot, wanted);
    else if (!saysTheSame(old, wanted) || !this.keepsWhole(node) || this.exposedBlocks.has(node))
      this.replace(slot, value);
  }

  /** Notes the anchors of a node that is not edited in parts, and tells whether its aliases are still right. */
  private keepsWhole(node: ParsedNode | null): boolean {
    if (!node) return true;
    if (isAlias(node)) return saysTheSame(this.reader.valueAt(node), this.inherited(node));
    if (!childrenOf(node).every((child) => this.keepsWhole(child))) return false;
    if (node.anchor) this.anchors.set(node, this.reader.valueAt(node));
    return true;
  }

  /** Whether each alias in a node still has its anchor, or has it after the offset `from`. */
  private isReadable(node: ParsedNode | null, from: number): boolean {
    if (!isAlias(node)) return !node || childrenOf(node).every((child) => this.isReadable(child, from));
    return this.inherited(node) !== undefined || this.anchorOffset(node) >= from;
  }

  private anchorOffset(alias: Alias): number {
    return this.reader.targets.get(alias)?.range[0] ?? 0;
  }

  private inherited(alias: Alias): unknown {
    return this.anchors.get(this.reader.targets.get(alias));
  }

  private layoutOf(parent: Collection): FlowLayout | BlockLayout {
    return parent.flow ? this.flow : this.block;
  }

  private replace(entry: Slot, value: unknown): void {
    // Only a value that gives way to another takes its code along.
    if (this.options.onlyInserts || saysTheSame(this.reader.valueAt(entry.node), value))
      this.guard.checkWhole(entry);
    const slot = this.guard.drop(entry);
    const { node, parent } = slot;
    this.guard.checkNew(value);
    if (this.options.onlyInserts && node && !isEmptyScalar(node))
      throw new Refusal(`${dotted(this.path)} would have to be rewritten`);
    if (this.guard.isConditional(slot)) this.remarks.conditional.push(dotted(this.path));
    const isBare = node && isEmptyScalar(node) && !node.tag && isMap(parent) && !parent.flow;
    if (isBare && value instanceof RubyHash && value.size > 0) this.block.fill(slot, value);
    else if (isCollection(node) && node.flow && !(value instanceof SourceScalar))
      this.flow.replace(slot, value);
    else this.layoutOf(parent).replace(slot, quotedLike(node, value));
  }

  private isExtended(slot: Slot, old: unknown, wanted: unknown): wanted is RubyHash | unknown[] {
    const isMergedInto =
      this.options.mergedInto.has(old) && (wanted instanceof RubyHash || Array.isArray(wanted));
    if (!isMergedInto || slot.parent.flow || !slot.node) return false;
    return !isEmptyScalar(slot.node) || this.guard.printing.below(slot).length > 0;
  }

  /** Keeps the tags that print a value, and adds entries or items below them. */
  private extend(slot: Slot, added: RubyHash | unknown[]): void {
    if ((Array.isArray(added) ? added.length : added.size) === 0) return;
    this.guard.checkNew(added);
    this.remarks.extended.push(dotted(this.path));
    if (this.guard.isConditional(slot)) this.remarks.conditional.push(dotted(this.path));
    this.block.addBelowTags(slot, added);
  }

  private editAlias(slot: Slot, alias: Alias.Parsed, wanted: unknown): void {
    const inherited = this.inherited(alias);
    if (inherited !== undefined && saysTheSame(inherited, wanted)) return;
    const old = this.reader.valueAt(alias);
    if (!(
      inherited instanceof RubyHash &&
      wanted instanceof RubyHash &&
      inherited.keys().every((key) => wanted.has(key))
    )) {
      if (inherited !== undefined && saysTheSame(old, wanted))
        this.remarks.writtenOut.push(dotted(this.path));
      this.copies.check(old, wanted);
      return this.replace(slot, wanted);
    }
    const own = this.entriesToWrite(old, inherited, wanted);
    this.layoutOf(slot.parent).extendAlias(slot, own);
  }

  /** The wanted entries that differ from those `given`. */
  private entriesToWrite(old: unknown, given: RubyHash, wanted: RubyHash): RubyHash {
    const entries = new RubyHash();
    for (const [key, value] of wanted) {
      if (given.has(key) && saysTheSame(given.get(key), value)) continue;
      entries.set(key, value);
      if (!(old instanceof RubyHash && old.has(key))) continue;
      this.copies.check(old.get(key), value, key);
      if (saysTheSame(old.get(key), value)) this.remarks.writtenOut.push(dotted([...this.path, key]));
    }
    this.guard.checkNew(entries);
    return entries;
  }

  /**
   * What a merge key gives now, or `undefined` if it has to go: its anchor is gone, or it would bring a key that
   * is not wanted, or overwrite an entry above it. Anchors after `unreached` are taken to be unchanged.
   */
  private mergedBy(
    pair: ParsedPair,
    { wanted, ownPairs }: MappingEdit,
    unreached = Infinity,
  ): RubyHash | undefined {
    const { reader } = this;
    const valueNow = (node: ParsedNode | null): unknown =>
      isAlias(node) && this.anchorOffset(node) < unreached ? this.inherited(node) : reader.valueAt(node);
    const sources = mergeSources(
      pair,
      isSeq(pair.value) ? pair.value.items.map(valueNow) : valueNow(pair.value),
    );
    if (!sources) return undefined;
    const merged = new RubyHash(sources.flatMap((source) => source.toArray()));
    const isAbove = (key: unknown): boolean =>
      (ownPairs.get(key)?.key.range[0] ?? Infinity) < pair.key.range[0];
    const misfit = merged
      .keys()
      .find((key) => !wanted.has(key) || (isAbove(key) && !saysTheSame(merged.get(key), wanted.get(key))));
    if (misfit === undefined) return merged;
    if (this.options.onlyInserts)
      throw new Refusal(`${dotted([...this.path, misfit])} would have another value`);
    return undefined;
  }

  /** It does little itself, since its frame is on the stack once for each of up to 1,000 levels. */
  private editMapping(owner: Slot | undefined, node: YAMLMap.Parsed, wanted: RubyHash): void {
    const edit = this.beginMapping(node, wanted);
    for (let i = 0; i < node.items.length; i++) {
      if (edit.mergeKeys.has(node.items[i])) this.editMergeKey(edit, node.items[i], i);
      else this.editEntry(edit, node.items[i], i);
    }
    this.finishMapping(owner, node, edit);
  }

  private beginMapping(node: YAMLMap.Parsed, wanted: RubyHash): MappingEdit {
    const { reader } = this;
    const slots = slotsOf(node);
    const edit: MappingEdit = {
      wanted,
      slots,
      ownPairs: reader.ownPairs(node),
      mergeKeys: new Set(node.items.filter((pair) => mergeSources(pair, reader.valueAt(pair.value)))),
      inherited: new RubyHash(),
      given: new RubyHash(),
      firstSlots: new RubyHash(),
      changes: new ListChanges(slots.length),
      rewritten: new Set(),
    };
    for (const pair of edit.mergeKeys)
      edit.inherited.mergeInPlace(this.mergedBy(pair, edit, slots[0].start) ?? new RubyHash());
    return edit;
  }

  private finishMapping(owner: Slot | undefined, node: YAMLMap.Parsed, edit: MappingEdit): void {
    const { wanted, slots, given, changes, rewritten } = edit;
    const additions = this.entriesToWrite(this.reader.contentAt(node), given, wanted);
    for (const i of rewritten) {
      this.guard.checkMovable(slots[i]);
      changes.removed.add(i);
    }
    changes.append(asHashes(additions));
    this.apply(owner, node, slots, changes, rewritten);
  }

  private editMergeKey(edit: MappingEdit, pair: ParsedPair, index: number): void {
    const merged = this.mergedBy(pair, edit);
    if (!merged) {
      const old = this.reader.valueAt(pair.value);
      this.copies.check(old, old);
      return void edit.rewritten.add(index);
    }
    edit.given.mergeInPlace(merged);
    // The mappings that it writes itself keep their values.
    const sources = isSeq(pair.value) ? slotsOf(pair.value) : [edit.slots[index]];
    for (const source of sources)
      if (!isAlias(source.node)) this.edit(source, this.reader.valueAt(source.node));
  }

  private editEntry(edit: MappingEdit, pair: ParsedPair, index: number): void {
    const { wanted, ownPairs, inherited, firstSlots } = edit;
    const slot = edit.slots[index];
    const key = this.reader.keyAt(pair.key);
    if (!wanted.has(key)) {
      edit.slots[index] = this.guard.drop(slot, key);
      return void edit.changes.removed.add(index);
    }
    // An entry that a merge key overwrites can take effect only below it.
    const isOverwritten = !ownPairs.has(key) && inherited.has(key);
    const mustMove =
      isOverwritten && !this.options.onlyInserts && !saysTheSame(inherited.get(key), wanted.get(key));
    if (mustMove || !this.keepsWhole(pair.key)) return void edit.rewritten.add(index);

    const old = this.reader.valueAt(pair.value);
    const counts = !isOverwritten && (ownPairs.get(key) ?? pair) === pair;
    const value = counts ? wanted.get(key) : old;
    const twin = firstSlots.get(key);
    if (!twin) firstSlots.set(key, slot);
    else if (this.guard.areDivided(twin, slot) && !saysTheSame(old, value)) {
      this.guard.refuse("it is set in more than one branch", key);
    }
    this.path.push(key);
    // An entry that a later one overwrites may have any value, as long as it can be read.
    if (!counts && this.isReadable(pair.value, slot.start)) this.keepsWhole(pair.value);
    else this.edit(slot, value);
    this.path.pop();
    edit.given.set(key, value);
  }

  private editList(owner: Slot | undefined, node: YAMLSeq.Parsed, wanted: unknown[]): void {
    const slots = slotsOf(node);
    const value = this.reader.contentAt(node);
    const old = Array.isArray(value) ? value : node.items.map((item) => this.reader.valueAt(item));
    // Those that go or move are widened in it, to take their printing lines along.
    const wholes = [...slots];
    const entries = node.flow ? this.flow.entriesOf(node, slots) : this.block.entriesOf(wholes, owner);
    const { matches, changes } = align(old, wanted, this.options, (i) => entries.hasComments(i));
    // Where a template decides which items there are, only the end of the list is a known place.
    if (owner && this.guard.dividesItems(owner, slots) && !saysTheSame(old, wanted.slice(0, old.length))) {
      this.guard.checkWhole(owner);
    }
    for (const i of changes.removed)
      wholes[i] = changes.moved.has(i) ? this.guard.take(slots[i], i) : this.guard.drop(slots[i], i);
    for (const last of this.options.isCautious ? [...changes.moved].map((i) => lastLeaf(node.items[i])) : [])
      if (isScalar(last) && isBlockScalar(last)) this.exposedBlocks.add(last);
    const items = [...wanted];
    for (const [i, j] of matches) {
      this.path.push(j);
      if (changes.moved.has(i)) items[j] = entries.moved(i, () => this.edit(slots[i], wanted[j]));
      else this.edit(slots[i], wanted[j]);
      this.path.pop();
    }
    const written = changes.map((j, after) => {
      const model = node.items[changes.removed.has(after + 1) ? after + 1 : Math.max(after, 0)];
      return quotedLike(model, items[j]);
    });
    for (const added of written.added.values()) this.guard.checkNew(added);
    this.apply(owner, node, wholes, written);
  }

  private apply(
    owner: Slot | undefined,
    node: Collection,
    slots: Slot[],
    changes: ListChanges<unknown>,
    rewritten?: Set<number>,
  ): void {
    if (changes.isEmpty) return;
    if (node.flow) {
      if (owner) this.guard.checkWhole(owner);
      if (changes.added.size > 0) this.guard.checkPlace(owner, node.range[1]);
      this.flow.change(node, slots, changes);
    } else this.block.change(owner, slots, changes, rewritten);
  }
}
