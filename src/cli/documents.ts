import { basename } from "node:path";
import { asPlainData, asSourceData } from "../editing/source-data.js";
import { sourceForm } from "../editing/source-scalar.js";
import type { SourceOptions } from "../editing/yaml/source-reader.js";
import { topLevelError, YamlFile } from "../editing/yaml/yaml-file.js";
import { toJson } from "../formats/json/generate.js";
import { isBlankJson, parseJson } from "../formats/json/parse.js";
import { parseError } from "../formats/reading.js";
import { parseInspected } from "../formats/ruby/inspected.js";
import { isBlankRuby } from "../formats/ruby/parse.js";
import { prettyInspect } from "../formats/ruby/pretty.js";
import { TaggedCollection, YamlWriter } from "../formats/yaml/generate.js";
import { RubyHash } from "../hash/index.js";
import { inFile, within } from "./failure.js";
import type { TextFile } from "./files.js";

export const FORMATS = ["json", "yaml", "ruby"] as const;
export type Format = (typeof FORMATS)[number];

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

const FORMATS_BY_EXTENSION = new Map<string, Format>([
  ["json", "json"],
  ["jsonc", "json"],
  ["yml", "yaml"],
  ["yaml", "yaml"],
  ["rb", "ruby"],
]);

/** By the last extension that names one, so that `database.yml.example` is YAML. */
export function formatOfName(path: string): Format | undefined {
  const extensions = basename(path).toLowerCase().split(".").slice(1);
  return extensions.map((extension) => FORMATS_BY_EXTENSION.get(extension)).findLast(Boolean);
}

export function readDocument(file: TextFile, format: Format, settings: ReadSettings): Document {
  const { text } = file;
  const options = { keepFloats: true, maxNesting: settings.maxNesting };
  return within(file.name, () => {
    if (format === "yaml") {
      const yaml = new YamlFile(text, settings);
      return { ...file, format, data: yaml.data, yaml };
    }
    if (format === "json" ? isBlankJson(text) : isBlankRuby(text))
      return { ...file, format, data: undefined };
    const data =
      format === "json"
        ? parseJson(text, { ...options, allowTrailingComma: true })
        : parseInspected(text, { ...options, opaque: settings.opaque });
    return { ...file, format, data };
  });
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

/** Lines such as `<% if %>` have no place in the data, so they survive only in the text that they stand in. */
export function hasTemplateLines({ yaml }: Document): boolean {
  return yaml !== undefined && yaml.reader.templates.all.length > 0;
}

export function refuseTemplateLines({ name, text, yaml }: Document): void {
  const [line] = yaml?.reader.templates.all ?? [];
  const cause = "a line of template code can be carried only from YAML to YAML (ERB is not evaluated)";
  if (line) throw inFile(name, parseError(cause, text, line.start));
}

/** In a new layout. `tag` is an unknown one of the top level. */
export function writeData(data: unknown, format: Format, tag?: string): string {
  if (format === "json") return `${toJson(asPlainData(data), { pretty: true })}\n`;
  if (format === "ruby") return prettyInspect(asPlainData(data));
  return new YamlWriter(sourceForm).block(tag ? new TaggedCollection(tag, data) : data);
}
