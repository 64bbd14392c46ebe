import { readJson } from "../editing/json/read.js";
import { JsonWriter } from "../editing/json/write.js";
import { asPlainData, asSourceData } from "../editing/data/source-data.js";
import { sourceForm } from "../editing/data/source-scalar.js";
import { topLevelError } from "../editing/data/top-level.js";
import type { SourceOptions } from "../editing/yaml/source-reader.js";
import type { YamlFile } from "../editing/yaml/yaml-file.js";
import { isBlankJson } from "../formats/json/parse.js";
import { ParseError } from "../formats/parse-error.js";
import { parseError } from "../formats/reading.js";
import { parseInspected } from "../formats/ruby/inspected.js";
import { isBlankRuby } from "../formats/ruby/parse.js";
import { prettyInspect } from "../formats/ruby/pretty.js";
import { TaggedCollection, YamlWriter } from "../formats/yaml/generate.js";
import { RubyHash } from "../hash/index.js";
import { inFile } from "./failure.js";
import type { TextFile } from "./files.js";
import type { Format } from "./formats.js";

export interface ReadSettings extends SourceOptions {
  opaque?: boolean;
}

/** A file and what it holds. */
export interface Document extends TextFile {
  readonly format: Format;
  /** `undefined` if the file has only blanks and comments. From YAML it is source data. */
  readonly data: unknown;
  readonly yaml?: YamlFile;
}

const MARKDOWN_FENCE = /(?<=^\ufeff?)(?:```|~~~)/m;

async function parse(
  text: string,
  format: Format,
  settings: ReadSettings,
): Promise<Pick<Document, "data" | "yaml">> {
  const { maxNesting, opaque } = settings;
  if (format === "yaml") {
    const { YamlFile } = await import("../editing/yaml/yaml-file.js");
    const yaml = new YamlFile(text, settings);
    return { data: yaml.data, yaml };
  }
  if (format === "json") return { data: isBlankJson(text) ? undefined : readJson(text, maxNesting) };
  return {
    data: isBlankRuby(text) ? undefined : parseInspected(text, { keepFloats: true, maxNesting, opaque }),
  };
}

export async function readDocument(
  file: TextFile,
  format: Format,
  settings: ReadSettings,
): Promise<Document> {
  const { name, text } = file;
  try {
    return { ...file, format, ...(await parse(text, format, settings)) };
  } catch (error) {
    // Text that is copied from a chat or a README often has one, and the reader stumbles somewhere else.
    const fence = error instanceof ParseError ? text.search(MARKDOWN_FENCE) : -1;
    const cause = "the file is wrapped in a Markdown code fence; keep only the lines inside it";
    throw inFile(name, fence < 0 ? error : parseError(cause, text, fence));
  }
}

/** Refuses a top level that is not what is `expected`. */
export function refuseTopLevel({ name, text, data, yaml }: Document, expected: string): never {
  throw inFile(name, topLevelError(expected, data, text, yaml?.offset ?? text.search(/\S/)));
}

/** A document's hash as source data. That of an empty file is empty. */
export function hashOf(document: Document): RubyHash {
  const { data = new RubyHash(), yaml } = document;
  if (!(data instanceof RubyHash)) return refuseTopLevel(document, "a hash");
  return yaml ? data : asSourceData(data);
}

/** Lines such as `<% if %>`, and tags that print lines, keep their meaning only in the text that they stand in. */
export function hasTemplateLines({ yaml }: Document): boolean {
  return yaml !== undefined && yaml.reader.templates.all.length + yaml.reader.printed.length > 0;
}

export function refuseTemplateLines({ name, text, yaml }: Document): void {
  const [line] = yaml?.reader.templates.all ?? [];
  const cause = "a line of template code can be carried only from YAML to YAML (ERB is not evaluated)";
  if (line) throw inFile(name, parseError(cause, text, line.start));
}

/** In a new layout. `tag` is an unknown one of the top level. */
export function writeData(data: unknown, format: Format, tag?: string): string {
  if (format === "json") return `${new JsonWriter().write(data, "")}\n`;
  if (format === "ruby") return prettyInspect(asPlainData(data));
  return new YamlWriter(sourceForm).block(tag ? new TaggedCollection(tag, data) : data);
}
