import { parseTree, type Node } from "jsonc-parser";
import { toJson } from "../formats/json/generate.js";
import { parseJson } from "../formats/json/parse.js";
import type { ReadOptions } from "../formats/reading.js";
import { RubyHash } from "../hash/index.js";
import { eql } from "../values/equality.js";
import { BracketEditor, type BracketStyle, type WriteItem } from "./brackets.js";
import { DraftText } from "./draft-text.js";
import { align, ListChanges, type AlignOptions } from "./list-changes.js";
import { prove } from "./proof.js";

const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?\*\//y;
/** As in a new tsconfig.json, which lists the options that are off. */
const COMMENTED_OUT_ENTRY = /^\/\/\s*"[^"]*"\s*:/;

function endOf({ offset, length }: Node): number {
  return offset + length;
}

class JsonEditor {
  private readonly style: BracketStyle;
  private readonly colon: string;

  constructor(
    private readonly draft: DraftText,
    root: Node,
    private readonly options: AlignOptions,
  ) {
    const [first] = root.children ?? [];
    const [key, value] = first?.children ?? [];
    const colon = key ? draft.text.slice(endOf(key), value.offset) : "";
    this.colon = /^ ?: ?$/.test(colon) ? colon : ": ";
    this.style = {
      comment: COMMENT,
      isAboutNext: (comment) => !COMMENTED_OUT_ENTRY.test(comment),
      gap: this.colon.endsWith(" ") ? " " : "",
      step: (first && draft.marginAt(first.offset)) || "  ",
    };
  }

  /** `margin` is that of the line that the value's entry starts, if it starts one. */
  edit(node: Node, old: unknown, wanted: unknown, margin: string | undefined): void {
    const isBare =
      node.children?.length === 0 && /^.\s*.$/.test(this.draft.text.slice(node.offset, endOf(node)));
    if (!isBare && old instanceof RubyHash && wanted instanceof RubyHash) this.editObject(node, old, wanted);
    else if (!isBare && Array.isArray(old) && Array.isArray(wanted)) this.editArray(node, old, wanted);
    else if (!eql(old, wanted)) this.draft.replace(node.offset, endOf(node), this.write(wanted, margin));
  }

  /** Over several lines if there is a margin. */
  write(value: unknown, margin: string | undefined): string {
    if (!(value instanceof RubyHash) && !Array.isArray(value)) return toJson(value);
    const inner = margin === undefined ? undefined : margin + this.style.step;
    const parts: string[] = [];
    if (Array.isArray(value)) for (const item of value) parts.push(this.write(item, inner));
    else for (const entry of value) parts.push(this.writeEntry(entry, inner));
    const [open, close] = Array.isArray(value) ? "[]" : "{}";
    if (inner === undefined || parts.length === 0) return open + parts.join(`,${this.style.gap}`) + close;
    return `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${margin}${close}`;
  }

  private writeEntry([key, value]: [unknown, unknown], margin: string | undefined): string {
    return toJson(key) + this.colon + this.write(value, margin);
  }

  private editObject(node: Node, old: RubyHash, wanted: RubyHash): void {
    const entries = node.children ?? [];
    const changes = new ListChanges<[unknown, unknown]>(entries.length);
    // Of a repeated key only the last counts.
    const lastEntries = new Map(entries.map((entry) => [entry.children?.[0].value, entry]));
    for (const [i, entry] of entries.entries()) {
      const [{ value: key }, value] = entry.children ?? [];
      if (!wanted.has(key)) changes.removed.add(i);
      else if (lastEntries.get(key) === entry) {
        this.edit(value, old.get(key), wanted.get(key), this.draft.marginAt(entry.offset));
      }
    }
    changes.append([...wanted].filter(([key]) => !old.has(key)));
    this.apply(node, changes, (entry, margin) => this.writeEntry(entry, margin));
  }

  private editArray(node: Node, old: unknown[], wanted: unknown[]): void {
    const items = node.children ?? [];
    const { kept, changes } = align(old, wanted, this.options);
    for (const [i, j] of kept) this.edit(items[i], old[i], wanted[j], this.draft.marginAt(items[i].offset));
    this.apply(node, changes, (item, margin) => this.write(item, margin));
  }

  private apply<Added>(node: Node, changes: ListChanges<Added>, write: WriteItem<Added>): void {
    if (changes.isEmpty) return;
    const items = (node.children ?? []).map((child) => ({ start: child.offset, end: endOf(child) }));
    const list = { open: node.offset, close: endOf(node) - 1, items };
    new BracketEditor(this.draft, this.style, list, write).apply(changes);
  }
}

/** A JSON text, which may have comments, changed as little as it takes to hold `data`. */
export function editJson(text: string, data: unknown, options: AlignOptions & ReadOptions = {}): string {
  const { maxNesting } = options;
  const read = (json: string): unknown =>
    parseJson(json, { keepFloats: true, allowTrailingComma: true, maxNesting });
  // The data as JSON has it, where every key and symbol is a string.
  const wanted = read(toJson(data));
  const draft = new DraftText(text);
  const root = parseTree(text.replace(/^\ufeff/, " "), [], { allowTrailingComma: true });
  if (root) new JsonEditor(draft, root, options).edit(root, read(text), wanted, "");
  else if (wanted instanceof RubyHash && wanted.size > 0) {
    const json = toJson(wanted, { pretty: true });
    draft.insert(text.length, draft.isLineStart(text.length) ? `${json}\n` : `\n${json}`);
  } else return text;
  const result = draft.result();
  prove(() => ({ hash: read(result) }), wanted);
  return result;
}
