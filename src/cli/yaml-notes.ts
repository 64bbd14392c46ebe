// What the user should hear about a YAML result.
import type { Remarks } from "../editing/yaml/editor.js";
import { isPlainYaml } from "../editing/yaml/plain-yaml.js";
import { linesOfCode } from "../editing/yaml/preamble.js";
import type { Document } from "./documents.js";
import { listed, report } from "./failure.js";
import type { TextFile } from "./files.js";

/** `bringsTemplate` tells whether the new values came from a file that needs its template run. */
export function noteEdit(
  { name, text }: TextFile,
  result: string,
  { conditional, extended }: Pick<Remarks, "conditional" | "extended">,
  bringsTemplate: boolean,
): void {
  if (conditional.length > 0)
    report(`${name}: changed under a condition of the template: ${listed(conditional)}`);
  if (extended.length > 0)
    report(`${name}: added below a template tag, which stays and must print entries: ${listed(extended)}`);
  if ((bringsTemplate || extended.length > 0) && isPlainYaml(text) && !isPlainYaml(result))
    report(`${name}: the file was plain YAML, and now needs its template run before it is read`);
}

/** The code of the overrides goes above the base's, so a variable that several files set has the last value in all. */
export function noteSharedCode(documents: readonly Document[]): void {
  const places = linesOfCode(documents.map(({ yaml }) => yaml)).map((lines, i) =>
    lines.length > 0
      ? `${documents[i].name} (line${lines.length > 1 ? "s" : ""} ${listed(lines.map(String))})`
      : "",
  );
  const inOrder = [...places.slice(1), places[0]].filter(Boolean);
  if (inOrder.length < 2) return;
  const risk = "a variable that both set takes the later value";
  report(
    `${documents[0].name}: the template code of ${inOrder.join(" now runs before that of ")}, so ${risk}`,
  );
}
