// Our reader masks templates and is as lenient as Ruby, so it would accept some mistakes of our writer. This second
// opinion is the package's alone.
import { isScalar, parseDocument, visit, type Document } from "yaml";
import { contentStart, matchAt } from "../../formats/reading.js";
import { withoutStackTraces } from "../../formats/yaml/compose.js";
import { opensTag } from "../../formats/yaml/tags.js";
import { Refusal } from "../proving/proof.js";

const REPEATED_KEY = "Map keys must be unique";

/** The package's own check takes quadratic time. */
function repeatedKeyOffset(document: Document): number | undefined {
  let offset: number | undefined;
  visit(document, {
    Map(_key, { items }) {
      const seen = new Set<unknown>();
      for (const { key } of items) {
        // Under a tag that it does not know, the package has no value to compare.
        if (!isScalar(key) || key.tag?.startsWith("!")) continue;
        if (seen.has(key.value)) offset ??= key.range?.[0];
        seen.add(key.value);
      }
    },
  });
  return offset;
}

function faultOf(text: string): { message: string; offset: number } | undefined {
  // The package counts a byte-order mark as a column.
  const content = text.slice(contentStart(text));
  const document = withoutStackTraces(() =>
    parseDocument(content, { uniqueKeys: false, prettyErrors: false }),
  );
  // Near 900 levels the package's stack is full, which says nothing about the text.
  if (document.errors.some(({ code }) => code === "RESOURCE_EXHAUSTION")) return undefined;
  const [error] = document.errors;
  if (error) return { message: error.message.slice(0, 100), offset: error.pos[0] };
  const offset = repeatedKeyOffset(document);
  return offset === undefined ? undefined : { message: REPEATED_KEY, offset };
}

/** Whether a text is valid YAML to a reader that runs no template. */
export function isPlainYaml(text: string): boolean {
  return faultOf(text) === undefined;
}

/** Whether a text has template code, and is YAML only once that has run. */
export function needsTemplateRun(text: string): boolean {
  return opensTag(text) && !isPlainYaml(text);
}

/** The user never sees the result, so a message quotes its line instead of giving the number. */
function lineAround(text: string, offset: number): string {
  const start = Math.max(text.lastIndexOf("\n", offset - 1), text.lastIndexOf("\r", offset - 1)) + 1;
  return (matchAt(/[^\r\n]*/y, text, start) ?? "").trim();
}

/** Refuses a result that is not plain YAML, if the base is. */
export function proveStillPlain(base: string, result: string): void {
  const fault = faultOf(result);
  if (!fault || !isPlainYaml(base)) return;
  const line = lineAround(result, contentStart(result) + fault.offset);
  const shown = line.length > 100 ? `${line.slice(0, 100)}...` : line;
  const advice =
    fault.message === REPEATED_KEY
      ? "YAML 1.2 reads its key like another one; put the key in quotes"
      : fault.message;
  throw new Refusal(
    `the file is valid YAML as it stands, and would not be with the line \`${shown}\`: ${advice}`,
  );
}
