import { basename } from "node:path";
import { Sync } from "../editing/sync/sync-text.js";
import { YamlFile } from "../editing/yaml/yaml-file.js";
import { inspect } from "../values/printing/inspect.js";
import type { Arguments } from "./arguments.js";
import { hashOf, readDocument, writeData, type ReadSettings } from "./documents.js";
import { encode } from "./encoding.js";
import { listed, report, usageError, within } from "./failure.js";
import { readText, writeOutput, type TextFile } from "./files.js";
import type { Format } from "./formats.js";
import { checkMemory } from "./memory.js";
import { noteEdit } from "./yaml-notes.js";

async function readAsYaml(file: TextFile, format: Format, settings: ReadSettings): Promise<YamlFile> {
  const document = await readDocument(file, format, settings);
  const hash = hashOf(document);
  return document.yaml ?? within(file.name, () => new YamlFile(writeData(hash, "yaml"), settings));
}

export async function sync(args: Arguments): Promise<number> {
  args.allow("write", "check", "ignore", "keep-roots");
  if (args.files.length !== 2) throw usageError("sync takes a source file and a target file");
  const [sourcePath, targetPath] = args.files;
  if (args.has("write") && args.has("check")) throw usageError("sync takes --write or --check, not both");
  if (args.has("write") && targetPath === "-") throw usageError("--write needs a file as the target");
  if (args.formatOf(targetPath, "yaml") !== "yaml")
    throw usageError(`${targetPath}: the target must be YAML`);
  const format = args.formatOf(sourcePath, "yaml");
  const settings = args.readSettings();

  const sourceFile = await readText(sourcePath);
  const file = await readText(targetPath);
  const target = { file, isEdited: !args.has("check") };
  checkMemory(format === "yaml" ? [{ file: sourceFile, isEdited: false }, target] : [target]);
  const source = await readAsYaml(sourceFile, format, settings);
  const job = new Sync(source, await readAsYaml(file, "yaml", settings), {
    sourceName: basename(sourcePath),
    targetName: basename(targetPath),
    ignore: args.texts("ignore"),
    keepsRoots: args.has("keep-roots"),
  });
  const text = args.has("check") ? undefined : within(file.name, () => job.text(!args.has("write")));
  const { paths, blocked } = job.missingKeys();
  for (const path of blocked)
    report(`${file.name}: ${path} is left as it is: the source has keys there, the target a value`);
  const roots = job.doubtfulRoots;
  if (roots) {
    const matched = `the source's ${inspect(roots.source)} is taken for ${inspect(roots.target)}`;
    report(`${file.name}: ${matched}, as in locale files; --keep-roots keeps the two apart`);
  }
  const { incomplete, lackedForms } = job.plurals;
  if (incomplete.length > 0) {
    const forms = [...lackedForms].join(" or ");
    report(
      `${file.name}: these plural groups still need ${forms}, which the source lacks: ${listed(incomplete)}`,
    );
  }

  if (text === undefined) {
    await writeOutput("-", paths.map((path) => `${path.replace(/\r?\n/g, "\\n")}\n`).join(""));
    return paths.length > 0 ? 1 : 0;
  }
  const bytes = encode({ text, encoding: file.encoding });
  if (!args.has("write")) await writeOutput("-", bytes);
  else if (text !== file.text) await writeOutput(targetPath, bytes, file);
  noteEdit(file, text, { conditional: [], extended: job.extended }, job.bringsTemplate);
  return 0;
}
