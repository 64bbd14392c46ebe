import { tagsIn } from "../../formats/yaml/tags.js";
import { mapScalars } from "../data/source-data.js";
import { Refusal } from "../proving/proof.js";
import type { YamlFile } from "./yaml-file.js";

/**
 * Refuses a result that has lost a tag of the base. Those in values are proved with the data. The others are in lines
 * of code that were not `dropped` with their key, and in the printed values that are still `wanted` or were only `mergedInto`.
 */
export function proveTagsKept(
  { text, reader }: YamlFile,
  result: string,
  wanted: unknown,
  mergedInto: ReadonlySet<unknown>,
  dropped: ReadonlySet<unknown>,
): void {
  const kept = new Set(mergedInto);
  const keep = (scalar: unknown): unknown => {
    kept.add(scalar);
    return scalar;
  };
  if (reader.printed.length > 0) mapScalars(wanted, { scalar: keep });
  const code = [
    ...reader.templates.all
      .filter((line) => !dropped.has(line))
      .map(({ start, end }) => text.slice(start, end)),
    ...reader.printed.filter((scalar) => kept.has(scalar)).map((scalar) => scalar.text),
  ];
  const counts = new Map<string, number>();
  for (const tag of tagsIn(result)) counts.set(tag, (counts.get(tag) ?? 0) + 1);
  for (const tag of code.flatMap(tagsIn)) {
    const count = counts.get(tag);
    if (!count) throw new Refusal(`the template's ${tag.slice(0, 60)} would be lost`);
    counts.set(tag, count - 1);
  }
}
