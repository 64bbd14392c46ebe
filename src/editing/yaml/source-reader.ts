import { isScalar, type ParsedNode, type Scalar, type YAMLMap } from "yaml";
import { matchAt } from "../../formats/reading.js";
import { TaggedCollection } from "../../formats/yaml/generate.js";
import {
  mergeSources,
  tagOf,
  YamlReader,
  type ParsedPair,
  type ParseYamlOptions,
} from "../../formats/yaml/parse.js";
import type { ScalarForm } from "../../formats/yaml/scalar-form.js";
import { isBlockScalar, isUnfinishedBlock } from "../../formats/yaml/scalar-text.js";
import { hasOnlyTags, statedColumn, unmask } from "../../formats/yaml/tags.js";
import type { Masked } from "../../formats/yaml/templates.js";
import { RubyHash } from "../../hash/index.js";
import { SourceScalar } from "../data/source-scalar.js";
import { TemplateLines } from "./template-lines.js";

export interface SourceOptions extends Pick<ParseYamlOptions, "schema" | "maxNesting"> {
  /** With `true`, an unknown tag is an error, because the data is meant for a format that has no tags. */
  refusesTags?: boolean;
}

/** Stands for the value of a scalar whose tag we do not understand. */
const UNREADABLE = Symbol("unreadable");

function indentOfFirstText(lines: readonly string[]): number | undefined {
  return lines.find((line) => /[^ ]/.test(line))?.search(/[^ ]/);
}

/** The header of a block that has no newline at its end. */
export function stripping(header: string): string {
  return `${header.replace(/[-+]/, "")}-`;
}

function blockForm([first, ...body]: string[], value: string, isUnfinished: boolean): ScalarForm | undefined {
  const written = indentOfFirstText(body);
  const kept = indentOfFirstText(value.split("\n"));
  if (written === undefined || kept === undefined) return undefined;
  if (body.at(-1)?.trim() === "" && (body.at(-1)?.length ?? 0) <= written - kept) body.pop();
  const head = first.replace(/[\s#].*/s, "").replace(/\d/, "2");
  return {
    head: isUnfinished ? stripping(head) : head,
    lines: body.map((line) => line.slice(written - kept)),
  };
}

function writtenTag(node: ParsedNode): string | undefined {
  const tag = tagOf(node);
  return tag === undefined || tag.startsWith("!") ? tag : `!<${tag}>`;
}

/** Whether a scalar that is no key has its lines to itself. */
function standsAlone({ range: [start, end] }: ParsedNode, text: string): boolean {
  let before = start - 1;
  while (text[before] === " ") before--;
  return /[\r\n]/.test(text[before] ?? "") && matchAt(/[ \t]*(?![^#\r\n])/y, text, end) !== undefined;
}

/** `undefined` for the rare scalar that cannot be moved as it is, and so is written anew. */
function formInText(node: Scalar.Parsed, text: string, startsBelow: boolean): ScalarForm | undefined {
  const source = text.slice(node.range[0], node.range[1]);
  if (/[\x85\u2028\u2029]/.test(source)) return undefined;
  const lines = source.split(/\r\n?|\n/);
  let form: ScalarForm | undefined = { head: source };
  if (isBlockScalar(node)) form = blockForm(lines, node.source, isUnfinishedBlock(node, text));
  else if (startsBelow) form = { head: "", lines: lines.map((line) => line.trimStart()) };
  else if (lines.length > 1) {
    form = { head: lines[0], lines: lines.slice(1).map((line) => line.replace(/^[ \t]+/, "")) };
  }
  const tag = writtenTag(node);
  return form && tag ? { ...form, head: `${tag} ${form.head}`.trimEnd() } : form;
}

/** Reads each scalar as a `SourceScalar`, carries templates and unknown tags, and remembers each node's value. */
export class SourceReader extends YamlReader {
  readonly templates: TemplateLines;
  /** The scalars that are tags which may print entries. */
  readonly printed: SourceScalar[] = [];
  private readonly isMasked: boolean;
  private readonly values = new Map<ParsedNode | null, unknown>();
  private readonly keys = new Map<ParsedNode, unknown>();

  constructor(
    text: string,
    private readonly settings: SourceOptions,
    { standIn, lines }: Masked,
  ) {
    super(text, { ...settings, keepFloats: true }, standIn);
    this.templates = new TemplateLines(lines).outsideScalars(this.root);
    this.isMasked = standIn !== text;
  }

  override read(node: ParsedNode | null): unknown {
    const value = super.read(node);
    this.values.set(node, value);
    return value;
  }

  /** Of a node that has been read. */
  valueAt(node: ParsedNode | null): unknown {
    return this.values.get(node);
  }

  /** The same without an unknown tag. */
  contentAt(node: ParsedNode): unknown {
    const value = this.valueAt(node);
    return value instanceof TaggedCollection ? value.content : value;
  }

  /** For each key, the pair that gives its value. A key whose value comes through a merge key has none. */
  ownPairs(node: YAMLMap.Parsed): RubyHash<unknown, ParsedPair> {
    const pairs = new RubyHash<unknown, ParsedPair>();
    for (const pair of node.items) {
      const sources = mergeSources(pair, this.valueAt(pair.value));
      if (!sources) pairs.set(this.keyAt(pair.key), pair);
      else if (pairs.size > 0)
        for (const source of sources) for (const key of source.keys()) pairs.delete(key);
    }
    return pairs;
  }

  /** The key that a node is in its hash. */
  keyAt(node: ParsedNode): unknown {
    return this.keys.get(node);
  }

  protected override textOf(node: Scalar.Parsed): string {
    return this.isMasked ? unmask(super.textOf(node)) : super.textOf(node);
  }

  protected override scalar(node: Scalar.Parsed): SourceScalar {
    const value = super.scalar(node);
    const text = this.textOf(node);
    const isTags = node.type === "PLAIN" && !node.tag && hasOnlyTags(text);
    const startsBelow = isTags && standsAlone(node, this.text);
    const scalar = new SourceScalar(value === UNREADABLE ? text : value, {
      text,
      form: formInText(node, this.text, startsBelow),
      isPlain: node.type === "PLAIN",
      unknownTag: value === UNREADABLE ? writtenTag(node) : undefined,
      isConditional: this.templates.depthAt(node.range[0]) > 0,
      isPrinted: startsBelow || (isTags && statedColumn(text) !== undefined),
    });
    if (scalar.written?.isPrinted) this.printed.push(scalar);
    return scalar;
  }

  /** A pattern would change on its way through a RegExp, so it is carried like an unknown tag. */
  protected override regexp(node: Scalar.Parsed, literal: string): unknown {
    return this.unreadable(node, literal, "can be written only as YAML");
  }

  /** Its ends are `SourceScalar`s here, which do not compare, so it is carried too. */
  protected override range(node: ParsedNode, content: unknown): unknown {
    return this.unreadable(node, content, "can be written only as YAML");
  }

  protected override unreadable(node: ParsedNode, content: unknown, flaw?: string): unknown {
    if (this.settings.refusesTags) return super.unreadable(node, content, flaw);
    return isScalar(node) ? UNREADABLE : new TaggedCollection(writtenTag(node) ?? "!", content);
  }

  protected override key(node: ParsedNode, hash: RubyHash): unknown {
    const value = super.key(node, hash);
    const key = value instanceof SourceScalar ? value.asKeyOf(hash) : value;
    this.keys.set(node, key);
    return key;
  }
}
