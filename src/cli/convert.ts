import { RubyHash } from "../hash/index.js";
import type { Arguments } from "./arguments.js";
import {
  hasTemplateLines,
  readDocument,
  refuseTemplateLines,
  refuseTopLevel,
  writeData,
} from "./documents.js";
import { usageError, within } from "./failure.js";
import { isSameFile, readText, writeOutput } from "./files.js";
import { FORMATS } from "./formats.js";

export async function convert(args: Arguments): Promise<number> {
  args.allow("to", "output");
  if (args.files.length !== 1) throw usageError("convert takes one file, or - for standard input");
  const [path] = args.files;
  const to = args.choice("to", FORMATS);
  if (!to) throw usageError("convert needs --to json, yaml or ruby");
  const from = args.choice("from", FORMATS) ?? args.formatOf(path);
  const settings = { ...args.readSettings(), refusesTags: to !== "yaml" };
  const output = args.text("output") ?? "-";
  const replacesInput = isSameFile(output, path);
  const file = await readText(path);
  if (from === "yaml") {
    const { checkMemory } = await import("./memory.js");
    checkMemory([{ file, isEdited: false }]);
  }
  const document = await readDocument(file, from, settings);
  const { name, text, data, yaml } = document;
  if (to !== "yaml") refuseTemplateLines(document);
  if (data === undefined)
    throw new Error(`${name}:1:1: the top level is not a hash (the file is empty, or only comments)`);
  if (!(data instanceof RubyHash) && !Array.isArray(data)) refuseTopLevel(document, "a hash or a list");
  const result =
    to === "yaml" && hasTemplateLines(document)
      ? text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n")
      : within(name, () => writeData(data, to, yaml?.tag));
  await writeOutput(output, result, replacesInput ? document : undefined);
  return 0;
}
