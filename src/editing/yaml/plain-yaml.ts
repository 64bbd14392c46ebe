// Our reader masks templates and is as lenient as Ruby, so it would accept some mistakes of our writer. This second
// opinion is the package's alone.
import { isScalar, parseDocument, visit, type Document } from "yaml";
import { contentStart, describePosition, positionAt } from "../../formats/reading.js";
import { withoutStackTraces } from "../../formats/yaml/compose.js";
import { Refusal } from "../proof.js";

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
  return offset === undefined ? undefined : { message: "Map keys must be unique", offset };
}

/** Whether a text is valid YAML to a reader that runs no template. */
export function isPlainYaml(text: string): boolean {
  return faultOf(text) === undefined;
}

/** Refuses a result that is not plain YAML, if the base is. */
export function proveStillPlain(base: string, result: string): void {
  const fault = faultOf(result);
  if (!fault || !isPlainYaml(base)) return;
  const place = describePosition(positionAt(result, contentStart(result) + fault.offset));
  throw new Refusal(
    `the file is valid YAML as it stands, and the result would not be (${fault.message}${place})`,
  );
}
