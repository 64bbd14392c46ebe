import { parseTree, type Node } from "jsonc-parser";
import type { ReadOptions } from "../../formats/reading.js";
import { RubyHash } from "../../hash/index.js";
import { align, type AlignOptions } from "../lists/align.js";
import { BracketedList } from "../text/bracketed-list.js";
import { BracketEditor } from "../text/brackets.js";
import { saysTheSame } from "../proving/difference.js";
import { DraftText } from "../text/draft-text.js";
import { ListChanges } from "../lists/list-changes.js";
import { prove } from "../proving/proof.js";
import { asSourceData } from "../data/source-data.js";
import { bareValue, SourceScalar } from "../data/source-scalar.js";
import { readJson, readLiteral, withoutMark } from "./read.js";
import { JsonWriter, literalOf, namesOf } from "./write.js";

const COMMENTS = { comment: /\/\/[^\r\n]*|\/\*[^]*?\*\//y, commentStart: /\/[/*]/ };

function endOf({ offset, length }: Node): number {
  return offset + length;
}

function keyNamed(name: string): SourceScalar {
  return new SourceScalar(name).asKeyOf();
}

/** Source data as JSON has it, where every key and symbol is a string. */
function asJsonData(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(asJsonData);
  if (!(value instanceof RubyHash)) {
    const scalar = readLiteral(literalOf(value));
    return scalar instanceof SourceScalar ? scalar : new SourceScalar(scalar);
  }
  const names = namesOf(value);
  const hash = new RubyHash();
  for (const [i, [key, item]] of value.toArray().entries())
    hash.set(bareValue(key) === names[i] ? key : keyNamed(names[i]), asJsonData(item));
  return hash;
}

class JsonEditor {
  private readonly writer: JsonWriter;

  constructor(
    private readonly draft: DraftText,
    root: Node,
    private readonly options: AlignOptions,
  ) {
    const [first] = root.children ?? [];
    const [key, value] = first?.children ?? [];
    const between = key ? draft.text.slice(endOf(key), value.offset) : "";
    const colon = /^ ?: ?$/.test(between) ? between : ": ";
    const step = (first && draft.marginAt(first.offset)) || "  ";
    this.writer = new JsonWriter({ colon, gap: colon.endsWith(" ") ? " " : "", step });
  }

  /** `margin` is that of the line that the value's entry starts, if it starts one. */
  edit(node: Node, old: unknown, wanted: unknown, margin: string | undefined): void {
    const { draft, writer } = this;
    const isBare = node.children?.length === 0 && /^.\s*.$/.test(draft.text.slice(node.offset, endOf(node)));
    if (!isBare && old instanceof RubyHash && wanted instanceof RubyHash) this.editObject(node, old, wanted);
    else if (!isBare && Array.isArray(old) && Array.isArray(wanted)) this.editArray(node, old, wanted);
    else if (!saysTheSame(old, wanted)) draft.replace(node.offset, endOf(node), writer.write(wanted, margin));
  }

  private editObject(node: Node, old: RubyHash, wanted: RubyHash): void {
    const { draft, writer } = this;
    const entries = node.children ?? [];
    const changes = new ListChanges<[unknown, unknown]>(entries.length);
    // Of a repeated key only the last counts.
    const lastEntries = new Map(entries.map((entry) => [entry.children?.[0].value, entry]));
    for (const [i, entry] of entries.entries()) {
      const [{ value: name }, value] = entry.children ?? [];
      const key = keyNamed(name);
      if (!wanted.has(key)) changes.removed.add(i);
      else if (lastEntries.get(name) === entry)
        this.edit(value, old.get(key), wanted.get(key), draft.marginAt(entry.offset));
    }
    changes.append([...wanted].filter(([key]) => !old.has(key)));
    if (changes.isEmpty) return;
    const write = ([key, value]: [unknown, unknown], margin?: string): string =>
      writer.entry(key, value, margin);
    new BracketEditor(this.listOf(node), writer.style, write).apply(changes);
  }

  private editArray(node: Node, old: unknown[], wanted: unknown[]): void {
    const { draft, writer } = this;
    const nodes = node.children ?? [];
    const list = this.listOf(node);
    const { matches, changes } = align(old, wanted, this.options, (i) => list.hasComments(i));
    const items = [...wanted];
    for (const [i, j] of matches) {
      const edit = (): void => this.edit(nodes[i], old[i], wanted[j], draft.marginAt(nodes[i].offset));
      if (changes.moved.has(i)) items[j] = list.moved(i, edit);
      else edit();
    }
    if (changes.isEmpty) return;
    const write = (item: unknown, margin?: string): string => writer.write(item, margin);
    new BracketEditor(list, writer.style, write).apply(changes.map((j) => items[j]));
  }

  private listOf(node: Node): BracketedList {
    const items = (node.children ?? []).map((child) => ({ start: child.offset, end: endOf(child) }));
    return new BracketedList(this.draft, COMMENTS, node.offset, endOf(node) - 1, items);
  }
}

/** A JSON text, which may have comments and holds the source data `old`, changed as little as it takes to hold `data`. */
export function editJson(
  text: string,
  old: RubyHash,
  data: RubyHash,
  options: AlignOptions & ReadOptions = {},
): string {
  const wanted = asJsonData(data);
  const draft = new DraftText(text);
  const root = parseTree(withoutMark(text), [], { allowTrailingComma: true });
  if (root) new JsonEditor(draft, root, options).edit(root, old, wanted, "");
  else if (data.size > 0) {
    const json = new JsonWriter().write(wanted, "");
    draft.insert(text.length, draft.isLineStart(text.length) ? `${json}\n` : `\n${json}`);
  } else return text;
  const result = draft.result();
  prove(() => ({ hash: asSourceData(readJson(result, options.maxNesting)) }), wanted);
  return result;
}
