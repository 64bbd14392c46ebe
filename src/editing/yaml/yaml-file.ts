import { TaggedCollection } from "../../formats/yaml/generate.js";
import { maskTemplates } from "../../formats/yaml/templates.js";
import { RubyHash } from "../../hash/index.js";
import { SourceScalar } from "../data/source-scalar.js";
import { topLevelError } from "../data/top-level.js";
import { SourceReader, type SourceOptions } from "./source-reader.js";

function readerOf(text: string, settings: SourceOptions): SourceReader {
  const masked = maskTemplates(text);
  try {
    return new SourceReader(text, settings, masked);
  } catch (error) {
    if (masked.lines.length === 0) throw error;
    // What looked like a line of code can be the middle of a string that has no quotes.
    try {
      return new SourceReader(text, settings, maskTemplates(text, { findsLines: false }));
    } catch {
      throw error;
    }
  }
}

/** A YAML file's data, and where each part of it stands. */
export class YamlFile {
  readonly reader: SourceReader;
  /** `undefined` if the file has only blanks and comments. */
  readonly data: unknown;
  /** An unknown tag of the top level, which `data` is without. */
  readonly tag: string | undefined;

  constructor(
    readonly text: string,
    readonly settings: SourceOptions,
  ) {
    this.reader = readerOf(text, settings);
    const { root } = this.reader;
    const value = this.reader.read(root);
    if (value instanceof TaggedCollection) [this.tag, this.data] = [value.tag, value.content];
    else this.data = !root || (value instanceof SourceScalar && value.isEmpty) ? undefined : value;
  }

  /** Where the data starts. */
  get offset(): number {
    return this.reader.root?.range[0] ?? 0;
  }

  get hash(): RubyHash {
    const { data = new RubyHash() } = this;
    if (data instanceof RubyHash) return data;
    throw topLevelError("a hash", data, this.text, this.offset);
  }
}
