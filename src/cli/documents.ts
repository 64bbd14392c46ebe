import { basename } from "node:path";
import { toJson } from "../formats/json/generate.js";
import { isBlankJson, parseJson } from "../formats/json/parse.js";
import { parseError } from "../formats/reading.js";
import { isBlankRuby, parseRuby } from "../formats/ruby/parse.js";
import { prettyInspect } from "../formats/ruby/pretty.js";
import { YamlWriter } from "../formats/yaml/generate.js";
import type { ParseYamlOptions, YamlReader } from "../formats/yaml/parse.js";
import { RubyHash } from "../hash/index.js";
import { className } from "../values/class-name.js";
import { inFile } from "./failure.js";
import type { TextFile } from "./files.js";
import { SpelledReader } from "./spelled-reader.js";
import { spellAsWritten, Spelled, unspelled } from "./spelled.js";

export const FORMATS = ["json", "yaml", "ruby"] as const;
export type Format = (typeof FORMATS)[number];

export type ReadSettings = Pick<ParseYamlOptions, "schema" | "maxNesting">;

const FORMATS_BY_EXTENSION = new Map<string, Format>([
  ["json", "json"],
  ["jsonc", "json"],
  ["yml", "yaml"],
  ["yaml", "yaml"],
  ["rb", "ruby"],
]);

/** What Rails logs before a request's hash, after any tags of the logger. */
const LOG_PREFIX = /^\s*(?![\s#])[^\n{]*?\bParameters: (?=\{)/;

/** By the last extension that names one, so that `database.yml.example` is YAML. */
export function formatOfName(path: string): Format | undefined {
  const extensions = basename(path).toLowerCase().split(".").slice(1);
  return extensions.map((extension) => FORMATS_BY_EXTENSION.get(extension)).findLast(Boolean);
}

function requireHash(value: unknown, text: string, offset: number): RubyHash {
  if (value instanceof RubyHash) return value;
  const found = className(value instanceof Spelled ? value.value : value);
  throw parseError(`the top level is not a hash (found ${found})`, text, offset);
}

/** The hash that a reader's text holds, or `undefined` if it holds nothing. */
export function yamlHash(reader: YamlReader): RubyHash | undefined {
  const { root, text } = reader;
  const value = reader.read(root);
  return !root || (value instanceof Spelled && value.isEmpty)
    ? undefined
    : requireHash(value, text, root.range[0]);
}

/** A file's hash, or `undefined` if it has only blanks and comments. From YAML the scalars are `Spelled`. */
export function readHash(
  { name, text }: TextFile,
  format: Format,
  settings: ReadSettings,
): RubyHash | undefined {
  const options = { keepFloats: true, maxNesting: settings.maxNesting };
  try {
    if (format === "yaml") return yamlHash(new SpelledReader(text, { ...options, ...settings }));
    if (format === "json" ? isBlankJson(text) : isBlankRuby(text)) return undefined;
    const value =
      format === "json"
        ? parseJson(text, { ...options, allowTrailingComma: true })
        : parseRuby(
            text.replace(LOG_PREFIX, (prefix) => prefix.replace(/./g, " ")),
            options,
          );
    return requireHash(value, text, text.search(/\S/));
  } catch (error) {
    throw inFile(name, error);
  }
}

export function writeHash(hash: RubyHash, format: Format): string {
  if (format === "yaml") return new YamlWriter(spellAsWritten).block(hash);
  return format === "json"
    ? `${toJson(unspelled(hash), { pretty: true })}\n`
    : prettyInspect(unspelled(hash));
}
