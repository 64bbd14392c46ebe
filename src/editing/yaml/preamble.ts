import { contentStart, parseError } from "../../formats/reading.js";
import { maskTemplates, type TemplateLine } from "../../formats/yaml/templates.js";
import { DraftText } from "../text/draft-text.js";
import { dotted, firstConditional } from "../data/source-data.js";
import { isPlainYaml, notPlain } from "./plain-yaml.js";
import type { YamlFile } from "./yaml-file.js";

function codeOf(text: string, { start, end }: TemplateLine): string {
  return text.slice(start, end).replace(/\r\n?/g, "\n");
}

/**
 * The template code above an override's data, which its values may need. Code among the data has no place in
 * another file, and is refused.
 */
export function preambleOf(override: YamlFile): string[] {
  const lines = override.reader.templates.all.filter((line) => !/^\s*<%#/.test(codeOf(override.text, line)));
  const stray = lines.find(({ start, prints }) => prints || start > override.offset);
  const path = lines.length > 0 ? firstConditional(override.data) : undefined;
  if (!stray && !path) return lines.map((line) => codeOf(override.text, line));
  const cause = path
    ? `a template makes ${dotted(path)} ambiguous: an override cannot set it under a condition`
    : "an override can have lines of template code only above its data, and they must print nothing";
  throw parseError(
    cause,
    override.text,
    (lines.find(({ depth }) => path && depth > 0) ?? stray ?? lines[0]).start,
  );
}

/** ERB runs in a comment too, but a tag that ends in `-%>` would pull the next line into it. */
function asComment(code: string): string {
  return /^<%.*[^-]%>$/.test(code) ? `# ${code}` : code;
}

/**
 * A YAML text that starts with these lines of code, unless it has them all. If the text is an edit of a `base` that is
 * plain YAML, it has to stay so.
 */
export function withPreamble(text: string, preamble: readonly string[], base?: string): string {
  if (preamble.length === 0) return text;
  const own = new Set(maskTemplates(text).lines.map((line) => codeOf(text, line)));
  if (preamble.every((code) => own.has(code) || own.has(asComment(code)))) return text;
  const staysPlain = base !== undefined && isPlainYaml(base);
  const draft = new DraftText(text);
  draft.insert(contentStart(text), `${(staysPlain ? preamble.map(asComment) : preamble).join("\n")}\n`);
  const result = draft.result();
  if (staysPlain && !isPlainYaml(result)) {
    const advice = "only ERB can run in a comment; write each tag as <% code %> on one line, without -%>";
    throw notPlain("with the code above the override's data", advice);
  }
  return result;
}
