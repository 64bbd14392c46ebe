import { isAlias, type ParsedNode, type Scalar, type YAMLMap } from "yaml";
import { matchAt } from "../formats/reading.js";
import { tagOf, YamlReader, type ParsedPair } from "../formats/yaml/parse.js";
import type { Spelling } from "../formats/yaml/spelling.js";
import { RubyHash } from "../hash/index.js";
import { Spelled } from "./spelled.js";

function indentOfFirstText(lines: readonly string[]): number | undefined {
  return lines.find((line) => /[^ ]/.test(line))?.search(/[^ ]/);
}

function blockSpelling([first, ...body]: string[], value: string): Spelling | undefined {
  const written = indentOfFirstText(body);
  const kept = indentOfFirstText(value.split("\n"));
  if (written === undefined || kept === undefined) return undefined;
  if (body.at(-1)?.trim() === "" && (body.at(-1)?.length ?? 0) <= written - kept) body.pop();
  const head = first.replace(/[\s#].*/s, "").replace(/\d/, "2");
  return {
    head,
    lines: body.map((line) => line.slice(written - kept)),
  };
}

/** `undefined` for the rare scalar that cannot be moved as it is, and so is spelled anew. */
function spellingOf(node: Scalar.Parsed, source: string): Spelling | undefined {
  const tag = tagOf(node);
  if (/[\x85\u2028\u2029]/.test(source)) return undefined;
  const lines = source.split(/\r\n?|\n/);
  let spelling: Spelling | undefined = { head: source };
  if (node.type?.startsWith("BLOCK")) spelling = blockSpelling(lines, node.source);
  else if (lines.length > 1) {
    spelling = { head: lines[0], lines: lines.slice(1).map((line) => line.replace(/^[ \t]+/, "")) };
  }
  return spelling && tag ? { ...spelling, head: `${tag} ${spelling.head}`.trimEnd() } : spelling;
}

/** The rest of a scalar whose ERB tag is cut by what YAML takes for a comment, as in `<%= "a #{b}" %>`. */
function restOfErb({ type, source, range }: Scalar.Parsed, text: string): string {
  if (type !== "PLAIN" || source.lastIndexOf("<%") <= source.lastIndexOf("%>")) return "";
  const comment = matchAt(/[ \t]+#.*/y, text, range[1]) ?? "";
  const close = comment.lastIndexOf("%>");
  if (close < 0) return "";
  return (
    comment.slice(0, close) +
    comment
      .slice(close)
      .split(/[ \t]#/)[0]
      .trimEnd()
  );
}

/** Reads each scalar as a `Spelled`. */
export class SpelledReader extends YamlReader {
  protected override scalar(node: Scalar.Parsed): Spelled {
    const value = super.scalar(node);
    const rest = typeof value === "string" ? restOfErb(node, this.text) : "";
    const written = {
      text: node.source + rest,
      spelling: spellingOf(node, this.text.slice(node.range[0], node.range[1] + rest.length)),
      isPlain: node.type === "PLAIN",
    };
    return new Spelled(rest ? written.text : value, written);
  }

  protected override key(node: ParsedNode, hash: RubyHash): unknown {
    const key = super.key(node, hash);
    return key instanceof Spelled ? key.asKeyOf(hash) : key;
  }
}

/** Also knows where in the text each entry stands. */
export class LocatingReader extends SpelledReader {
  hasAliases = false;
  private readonly pairs = new Map<ParsedNode, RubyHash<unknown, ParsedPair>>();

  override read(node: ParsedNode | null): unknown {
    this.hasAliases ||= isAlias(node);
    return super.read(node);
  }

  protected override noteEntry(node: YAMLMap.Parsed, key: unknown, pair: ParsedPair | undefined): void {
    const pairs = this.pairs.get(node) ?? new RubyHash();
    this.pairs.set(node, pairs);
    if (pair) pairs.set(key, pair);
    else pairs.delete(key);
  }

  /** Where a mapping writes a key itself, and does not get it through a merge key. */
  pairOf(node: ParsedNode | null | undefined, key: unknown): ParsedPair | undefined {
    return node ? this.pairs.get(node)?.get(key) : undefined;
  }
}
