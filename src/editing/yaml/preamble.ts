import { contentStart, parseError } from "../../formats/reading.js";
import { maskTemplates, type TemplateLine } from "../../formats/yaml/templates.js";
import { DraftText } from "../text/draft-text.js";
import { dotted, firstConditional } from "../data/source-data.js";
import { isPlainYaml } from "./plain-yaml.js";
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

/** A YAML text that starts with these lines of code, unless it has them all. An edited one stays plain if it can. */
export function withPreamble(text: string, preamble: readonly string[], isEdited = false): string {
  if (preamble.length === 0) return text;
  const own = new Set(maskTemplates(text).lines.map((line) => codeOf(text, line)));
  if (preamble.every((code) => own.has(code) || own.has(asComment(code)))) return text;
  const startingWith = (lines: readonly string[]): string => {
    const draft = new DraftText(text);
    draft.insert(contentStart(text), `${lines.join("\n")}\n`);
    return draft.result();
  };
  const commented = startingWith(preamble.map(asComment));
  return isEdited && isPlainYaml(commented) ? commented : startingWith(preamble);
}

/** For each file, the numbers of its lines of code that print nothing and no later file has too. */
export function linesOfCode(files: readonly (YamlFile | undefined)[]): number[][] {
  const later = new Set<string>();
  const numbers = files.toReversed().map((file) => {
    if (!file) return [];
    const { text, reader } = file;
    const bare = (line: TemplateLine): string => codeOf(text, line).replace(/^[\s#]*/, "");
    const own = reader.templates.all.filter(
      (line) => !line.prints && !/^<%#/.test(bare(line)) && !later.has(bare(line)),
    );
    for (const line of own) later.add(bare(line));
    let [offset, number] = [0, 1];
    return own.map(({ start }) => {
      number += text.slice(offset, start).match(/\r\n?|\n/g)?.length ?? 0;
      offset = start;
      return number;
    });
  });
  return numbers.reverse();
}
