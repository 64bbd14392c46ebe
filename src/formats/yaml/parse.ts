import {
  isAlias,
  isMap,
  isScalar,
  isSeq,
  type Alias,
  type Pair,
  type ParsedNode,
  type Scalar,
  type YAMLMap,
} from "yaml";
import { ArgumentError } from "../../errors.js";
import { IndifferentHash, RubyHash, RubySet } from "../../hash/index.js";
import { inspect } from "../../values/printing/inspect.js";
import { isTruthy } from "../../values/scalars/nil.js";
import { numericValue } from "../../values/scalars/number.js";
import { stringToSymbol } from "../../values/scalars/symbol.js";
import { floatFrom } from "../numbers.js";
import { checkOptions } from "../../values/calling/options.js";
import { checkText, decodeUtf8, nestingLimit, parseError, type ReadOptions } from "../reading.js";
import { rangeFrom } from "../ranges.js";
import { regexpFrom } from "../ruby/regexp.js";
import { isMergeKey, resolveAliases } from "./aliases.js";
import { correctedText } from "./scalar-text.js";
import { coreSchema, psychSchema, type Schema } from "./schemas.js";
import { withSeparators } from "./separators.js";
import { parseSyntax } from "./syntax.js";

/** The options of `parseYaml`. */
export interface ParseYamlOptions extends ReadOptions {
  /** With `true`, keys that are strings become symbols. */
  symbolizeNames?: boolean;
  /** How scalars without quotes are read: as Ruby does (`"psych"`, the default), or as YAML 1.2 says. */
  schema?: "psych" | "core";
}

export type ParsedPair = Pair<ParsedNode, ParsedNode | null>;

const INDIFFERENT_TAG = /^!(?:ruby\/hash|map):(?:ActiveSupport::)?HashWithIndifferentAccess$/;

/** A node's tag as it is usually written, such as `!!str`. */
export function tagOf(node: ParsedNode): string | undefined {
  return node.tag?.replace("tag:yaml.org,2002:", "!!");
}

/**
 * The hashes that a pair merges into its mapping, or `undefined` if it is an entry like any other. As in Psych,
 * each overwrites the keys before it, and the first of a list comes last.
 */
export function mergeSources(pair: ParsedPair, value: unknown): RubyHash[] | undefined {
  if (!isMergeKey(pair.key)) return undefined;
  const sources: unknown[] = isSeq(pair.value) && Array.isArray(value) ? value : [value];
  return sources.every((source) => source instanceof RubyHash) ? sources.toReversed() : undefined;
}

function textInBase64(base64: string): string | undefined {
  const digits = base64.replace(/[\s=]/g, "");
  const isBase64 = /^[A-Za-z\d+/]*$/.test(digits) && digits.length % 4 !== 1;
  return isBase64 ? decodeUtf8(Array.from(atob(digits), (char) => char.charCodeAt(0))) : undefined;
}

/** Builds the values of a document. A subclass can keep more of the syntax, through the protected methods. */
export class YamlReader {
  readonly root: ParsedNode | null;
  private readonly schema: Schema;
  private readonly hasSeparators: boolean;
  /** The node that each alias stands for. */
  readonly targets: Map<Alias, ParsedNode>;
  private readonly anchored = new Map<ParsedNode | undefined, unknown>();

  /** A `standIn` is read in place of the text, which has its length. With one, the nodes keep their tokens. */
  constructor(
    readonly text: string,
    private readonly options: ParseYamlOptions,
    private readonly standIn?: string,
  ) {
    const { schema = "psych" } = options;
    if (schema !== "psych" && schema !== "core") {
      throw new ArgumentError(`invalid schema: ${inspect(schema)}. Valid values are: "psych", "core"`);
    }
    const maxNesting = nestingLimit(options);
    this.schema = schema === "core" ? coreSchema : psychSchema;
    this.hasSeparators = schema === "psych" && /[\u2028\u2029]/.test(text);
    this.root = parseSyntax(text, {
      maxNesting,
      hasUnicodeBreaks: schema === "psych",
      keepTokens: standIn !== undefined,
      standIn: standIn ?? text,
    });
    this.targets = resolveAliases(this.root, text, maxNesting);
  }

  read(node: ParsedNode | null): unknown {
    if (node === null) return null;
    if (isAlias(node)) return this.anchored.get(this.targets.get(node));
    let value: unknown;
    if (isScalar(node)) value = this.scalar(node);
    else if (isMap(node)) value = this.tagged(node, this.mapping(node));
    else {
      const items: unknown[] = [];
      for (const item of node.items) items.push(this.read(item));
      value = this.tagged(node, items);
    }
    if (node.anchor) this.anchored.set(node, value);
    return value;
  }

  /** Without quotes and escapes. */
  protected textOf(node: Scalar.Parsed): string {
    const source = this.standIn ?? this.text;
    return correctedText(node, source, this.hasSeparators ? withSeparators(node, source) : node.source);
  }

  protected scalar(node: Scalar.Parsed): unknown {
    const { keepFloats } = this.options;
    const text = this.textOf(node);
    switch (tagOf(node)) {
      case undefined:
        return node.type === "PLAIN" ? this.schema(text, keepFloats) : text;
      case "!":
        return this.schema === coreSchema ? text : this.schema(text, keepFloats);
      // Psych reads these by their look, whatever the tag says.
      case "!!int":
      case "!!bool":
      case "!!null":
      case "!!merge":
        return this.schema(text, keepFloats);
      case "!!timestamp":
        return psychSchema(text, keepFloats);
      case "!!str":
      case "!str":
      case "!ruby/string":
        return text;
      case "!ruby/symbol":
      case "!ruby/sym":
        return Symbol.for(text);
      case "!!float": {
        const number = numericValue(this.schema(text)) ?? numericValue(coreSchema(text));
        if (number === undefined) throw this.error("the value of !!float is not a number", node);
        return floatFrom(Number(number), keepFloats);
      }
      case "!!binary":
      case "!binary":
        return textInBase64(text) ?? this.unreadable(node, text, "is not UTF-8 text in Base64");
      case "!ruby/regexp":
        return this.regexp(node, text);
      case "!ruby/range":
        return this.range(node, text);
      default:
        return this.unreadable(node, text);
    }
  }

  protected regexp(node: Scalar.Parsed, literal: string): unknown {
    return regexpFrom(literal) ?? this.unreadable(node, literal, "is no pattern that JavaScript can express");
  }

  /** Psych writes a mapping, and also reads the older `1..5`. */
  protected range(node: ParsedNode, content: string | RubyHash): unknown {
    const parts = typeof content === "string" ? this.rangeParts(content) : content.stringifyKeys();
    const range =
      parts?.has("begin") && rangeFrom(parts.get("begin"), parts.get("end"), isTruthy(parts.get("excl")));
    return range || this.unreadable(node, content, "is not a range between two values that compare");
  }

  private rangeParts(text: string): RubyHash | undefined {
    const dots = /\.\.\.?/.exec(text);
    if (dots === null) return undefined;
    const sides = [text.slice(0, dots.index), text.slice(dots.index + dots[0].length)];
    const [begin, end] = sides.map((side) => this.schema(side, this.options.keepFloats));
    return RubyHash.from({ begin, end, excl: dots[0] === "..." });
  }

  /** Meets a node whose tag is unknown, or whose `_content` has a `flaw`. */
  protected unreadable(node: ParsedNode, _content: unknown, flaw?: string): unknown {
    throw flaw ? this.error(`the value of ${tagOf(node)} ${flaw}`, node) : this.unknownTag(node);
  }

  /** The key of an entry that is about to go into `_hash`. */
  protected key(node: ParsedNode, _hash: RubyHash): unknown {
    const key = this.read(node);
    return this.options.symbolizeNames && !isMergeKey(node) ? stringToSymbol(key) : key;
  }

  private mapping(node: YAMLMap.Parsed): RubyHash {
    const hash = new RubyHash();
    for (const pair of node.items) {
      const key = this.key(pair.key, hash);
      const value = this.read(pair.value);
      const sources = mergeSources(pair, value);
      if (sources) for (const source of sources) hash.mergeInPlace(source);
      else hash.set(key, value);
    }
    return hash;
  }

  private tagged(node: ParsedNode, value: RubyHash | unknown[]): unknown {
    const tag = tagOf(node);
    if (tag === undefined || tag === "!") return value;
    if (Array.isArray(value)) {
      if (tag === "!!seq" || tag === "!!pairs") return value;
      if ((tag === "!!omap" || tag === "!omap") && value.every((pair) => pair instanceof RubyHash)) {
        return new RubyHash(value.flatMap((pair) => pair.toArray()));
      }
    } else {
      if (["!!map", "!!set", "!!omap", "!ruby/hash"].includes(tag)) return value;
      if (tag === "!ruby/range") return this.range(node, value);
      if (INDIFFERENT_TAG.test(tag)) return new IndifferentHash(value);
      const [members] = value.values();
      if (tag === "!ruby/object:Set" && members instanceof RubyHash) return new RubySet(members.keys());
    }
    return this.unreadable(node, value);
  }

  private unknownTag(node: ParsedNode): Error {
    const tag = tagOf(node) ?? "";
    // A node's range starts after its tag.
    const offset = this.text.lastIndexOf(tag, node.range[0]);
    const kind = isScalar(node) ? "scalar" : isMap(node) ? "mapping" : "sequence";
    return parseError(`unknown tag ${tag} on a ${kind}`, this.text, offset < 0 ? node.range[0] : offset);
  }

  private error(cause: string, node: ParsedNode): Error {
    return parseError(cause, this.text, node.range[0]);
  }
}

/**
 * Reads YAML as Ruby's Psych does, with symbols, anchors and merge keys. Mappings become `RubyHash`es.
 * @example
 * parseYaml("a: no\n:b: 1,000"); // => {"a" => false, b: 1000}
 */
export function parseYaml(text: string, options: ParseYamlOptions = {}): unknown {
  checkText(text);
  checkOptions(options, ["symbolizeNames", "keepFloats", "schema", "maxNesting"]);
  const reader = new YamlReader(text, options);
  return reader.read(reader.root);
}
