import { isMap, isScalar, isSeq, type ParsedNode } from "yaml";
import type { Indentation } from "../../formats/yaml/generate.js";
import { dependsOnQuotes } from "../../formats/yaml/scalar-form.js";
import { hasTag } from "../../formats/yaml/tags.js";
import { requoted } from "../data/quoting.js";
import { SourceScalar } from "../data/source-scalar.js";
import { indentOf, isBlockCollection } from "./slots.js";

/** As the file's first nested mapping and its first nested list have it. */
export function indentationOf(root: ParsedNode | null): Indentation {
  let step: string | undefined;
  let listStep: string | undefined;
  const queue = isBlockCollection(root) ? [root] : [];
  for (const parent of queue) {
    if (step !== undefined && listStep !== undefined) break;
    const children = isMap(parent) ? parent.items.map(({ value }) => value) : parent.items;
    for (const child of children) {
      if (!isBlockCollection(child)) continue;
      queue.push(child);
      if (isSeq(parent)) continue;
      const blanks = " ".repeat(Math.max(0, indentOf(child) - indentOf(parent)));
      if (isMap(child)) step ??= blanks;
      else listStep ??= blanks;
    }
  }
  step ||= listStep || "  ";
  return { step, listStep: listStep ?? step };
}

/** A new string in the quotes of the scalar that it replaces or follows. Anything else is given back as it is. */
export function quotedLike(model: ParsedNode | null | undefined, value: unknown): unknown {
  if (!isScalar(model) || !model.type?.startsWith("QUOTE") || !(value instanceof SourceScalar)) return value;
  const { value: text, written } = value;
  // Quotes would change what a template prints, and what 1e3 is to other readers.
  const keepsOwnForm =
    typeof text !== "string" ||
    (written !== undefined && hasTag(text)) ||
    /[\n\p{Cs}]/u.test(text) ||
    written?.unknownTag !== undefined ||
    (written?.isPlain && dependsOnQuotes(text));
  if (keepsOwnForm) return value;
  const form = requoted(text, model.type === "QUOTE_SINGLE");
  return form ? new SourceScalar(text, { ...written, text, form, isPlain: false }) : value;
}
