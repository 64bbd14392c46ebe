import { isAlias, isCollection, isMap, isPair, type ParsedNode, type YAMLMap } from "yaml";
import { contentStart, matchAt } from "../formats/reading.js";
import { YamlWriter } from "../formats/yaml/generate.js";
import type { ParsedPair } from "../formats/yaml/parse.js";
import { spell, type Place, type Spelling } from "../formats/yaml/spelling.js";
import type { RubyHash } from "../hash/index.js";
import { spellAsWritten, Spelled } from "./spelled.js";

interface Insertion {
  readonly offset: number;
  readonly text: string;
  readonly startsLine?: boolean;
}

const LINE = /[^\r\n]*(?:\r\n?|\n)?/y;

function indentOf({ srcToken }: YAMLMap.Parsed): number {
  return srcToken?.indent ?? 0;
}

/** A block collection's own range takes in the comments after it. */
function contentEnd(node: ParsedNode): number {
  const last = isCollection(node) && !node.flow ? node.items.at(-1) : undefined;
  if (last === undefined) return node.range[1];
  return contentEnd(isPair<ParsedNode, ParsedNode | null>(last) ? (last.value ?? last.key) : last);
}

/** The indentation of one level, as the file's first nested mapping has it. */
function stepOf(root: ParsedNode | null): string {
  if (!isMap(root) || root.flow) return "  ";
  const nested = root.items.find(({ value }) => isMap(value) && !value.flow)?.value;
  return " ".repeat(isMap(nested) ? indentOf(nested) - indentOf(root) : 2);
}

/** Adds entries to a YAML text by insertion alone, so that every byte that it had stays. */
export class Insertions {
  private readonly pending: Insertion[] = [];
  private readonly step: string;
  private readonly newline: string;

  constructor(
    private readonly text: string,
    root: ParsedNode | null,
  ) {
    this.step = stepOf(root);
    this.newline = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  }

  /** For a file that has no mapping yet. */
  addToFile(entries: RubyHash): void {
    this.addLines(/^\.\.\./m.exec(this.text)?.index ?? this.text.length, 0, entries);
  }

  /** Adds after a mapping's last entry. Call it for the mappings inside it first. */
  addToMapping(node: YAMLMap.Parsed, entries: RubyHash): void {
    if (!node.flow) return this.addLines(contentEnd(node), indentOf(node), entries);
    const last = node.items.at(-1);
    const offset = last ? (last.value ?? last.key).range[1] : node.range[0] + 1;
    this.pending.push({ offset, text: (last ? ", " : "") + this.flow(entries).slice(1, -1) });
  }

  /** Makes a mapping of a value that is empty, or that is an alias, which becomes its merge key. */
  addUnder(parent: YAMLMap.Parsed, { value }: ParsedPair, entries: RubyHash): void {
    if (value === null) return;
    const [start, end] = value.range;
    if (parent.flow) {
      const mapping = this.flow(entries);
      if (isAlias(value))
        this.pending.push({ offset: start, text: "{<<: " }, { offset: end, text: `, ${mapping.slice(1)}` });
      else this.pending.push({ offset: start, text: this.text[start - 1] === " " ? mapping : ` ${mapping}` });
      return;
    }
    let indent = indentOf(parent) + this.step.length;
    if (isAlias(value)) {
      let gap = start;
      while (/[ \t]/.test(this.text[gap - 1])) gap--;
      if (/[\r\n]/.test(this.text[gap - 1])) {
        indent = start - gap;
        this.pending.push({ offset: start, text: "<<: " });
      } else this.pending.push({ offset: gap, text: `${this.newline}${" ".repeat(indent)}<<:` });
    }
    this.addLines(end, indent, entries);
  }

  apply(): string {
    const parts: string[] = [];
    let copied = 0;
    let isAtLineStart = true;
    for (const { offset, text, startsLine } of this.pending.toSorted((a, b) => a.offset - b.offset)) {
      if (offset > copied) isAtLineStart = this.startsLine(offset);
      parts.push(this.text.slice(copied, offset), startsLine && !isAtLineStart ? this.newline : "", text);
      isAtLineStart = startsLine === true;
      copied = offset;
    }
    return parts.join("") + this.text.slice(copied);
  }

  private startsLine(offset: number): boolean {
    return offset <= contentStart(this.text) || /[\r\n]/.test(this.text[offset - 1]);
  }

  private flow(entries: RubyHash): string {
    return new YamlWriter(spellAsWritten).flow(entries);
  }

  /** Inserts whole lines after the one at `after`, and after the deeper comments that belong to it. */
  private addLines(after: number, indent: number, entries: RubyHash): void {
    const lineAt = (start: number): string => matchAt(LINE, this.text, start) ?? "";
    let offset = this.startsLine(after) ? after : after + lineAt(after).length;
    let blanks = "";
    for (let line; (line = lineAt(offset + blanks.length));) {
      const start = line.search(/[^ \t\r\n]/);
      if (start < 0) blanks += line;
      else if (line[start] !== "#" || start <= indent) break;
      else [offset, blanks] = [offset + blanks.length + line.length, ""];
    }
    // A block scalar could take the blank lines that follow into its text; it is quoted then.
    const spellSafely = (value: unknown, place: Place): Spelling => {
      const spelling = spellAsWritten(value, place);
      const isAtRisk = /[ \t]/.test(blanks) || (blanks !== "" && /[|>]2?\+/.test(spelling.head));
      return spelling.lines && isAtRisk
        ? spell(value instanceof Spelled ? value.value : value, "key")
        : spelling;
    };
    const lines = new YamlWriter(spellSafely, this.step).block(entries, " ".repeat(indent));
    this.pending.push({ offset, text: lines.replaceAll("\n", this.newline), startsLine: true });
  }
}
