import { OTHER_ARRAYS, type DeepMergeOptions } from "../deep/merge-options.js";
import { refuseAlikeKeys } from "../editing/proving/alike-keys.js";
import { editJson } from "../editing/json/editor.js";
import { joinsLists, knocksOut, mergeSourceData } from "../editing/data/merge-data.js";
import { listsWithRepeats } from "../editing/data/repeated-items.js";
import { SourceScalar } from "../editing/data/source-scalar.js";
import type { Remarks } from "../editing/yaml/editor.js";
import type { RubyHash } from "../hash/index.js";
import type { Arguments } from "./arguments.js";
import {
  hashOf,
  hasTemplateLines,
  readDocument,
  refuseTemplateLines,
  writeData,
  type Document,
} from "./documents.js";
import { encode } from "./encoding.js";
import { listed, report, usageError, within } from "./failure.js";
import { isSameFile, readText, writeOutput, type TextFile } from "./files.js";
import { FORMATS, formatOfName, type Format } from "./formats.js";

function arraysOption(args: Arguments): DeepMergeOptions["arrays"] {
  const name = /^by:(.+)/s.exec(args.text("arrays") ?? "")?.[1];
  const otherwise = args.choice("other-arrays", OTHER_ARRAYS);
  if (name === undefined) {
    if (otherwise) throw usageError("--other-arrays needs --arrays by:NAME");
    const mode = args.choice("arrays", ["replace", "concat", "union", "byIndex", "override", "by:NAME"]);
    return mode === "by:NAME" ? undefined : mode;
  }
  const [asString, asSymbol] = [name, Symbol.for(name)].map((key) => new SourceScalar(key).asKeyOf());
  return { by: (record: RubyHash) => record.get(asString) ?? record.get(asSymbol), otherwise };
}

/** Where the result goes, and in what shape. */
interface Output {
  readonly path: string;
  readonly format: Format;
  /** The index of the input that it replaces, or -1. */
  readonly replaced: number;
  readonly keepsLayout: boolean;
}

function outputOf(args: Arguments): Output {
  const [basePath] = args.files;
  const baseFormat = args.formatOf(basePath);
  const format = args.choice("to", FORMATS) ?? baseFormat;
  const flag = (["write", "keep-layout"] as const).find((name) => args.has(name));
  if (flag === "write" && args.has("output")) throw usageError("merge takes --write or -o, not both");
  if (flag === "write" && basePath === "-") throw usageError("--write needs a file as the base");
  if (flag && baseFormat === "ruby") throw usageError(`--${flag} needs a base in YAML or JSON`);
  if (flag && format !== baseFormat)
    throw usageError(`--${flag} keeps the base's format, so --to cannot be ${format}`);
  const path = flag === "write" ? basePath : (args.text("output") ?? "-");
  const replaced = args.files.findIndex((input) => isSameFile(path, input));
  return {
    path,
    format,
    replaced,
    keepsLayout: Boolean(flag) || (replaced === 0 && format === baseFormat && format !== "ruby"),
  };
}

/** `repeating` has the paths of the lists in which `by:NAME` has repeated an item, unless that was asked for. */
function mergeAll(
  inputs: readonly RubyHash[],
  options: DeepMergeOptions,
): { combined: RubyHash; repeating: string[] } {
  const notesRepeats = typeof options.arrays === "object" && !options.arrays.otherwise;
  const repeating = new Set<string>();
  const combined = inputs.reduce((mine, theirs) => {
    const result = mergeSourceData(mine, theirs, options);
    if (notesRepeats) for (const path of listsWithRepeats(mine, result)) repeating.add(path);
    return result;
  });
  return { combined, repeating: [...repeating] };
}

function noteHeirs(name: string, { writtenOut }: Remarks, follows: boolean): void {
  if (writtenOut.length === 0) return;
  const advice = follows ? "" : "; with --aliases follow, the heirs of an anchor inherit its changes";
  report(
    `${name}: inherited values stay as they were, and are now written out: ${listed(writtenOut)}${advice}`,
  );
}

export async function merge(args: Arguments): Promise<number> {
  args.allow(
    "write",
    "keep-layout",
    "aliases",
    "to",
    "output",
    "arrays",
    "other-arrays",
    "nil",
    "prefer",
    "knockout",
  );
  if (args.files.length < 2) throw usageError("merge takes a base file and at least one override");
  const options: DeepMergeOptions = {
    arrays: arraysOption(args),
    nil: args.choice("nil", ["overwrite", "ignore", "delete"]),
    prefer: args.choice("prefer", ["other", "self"]),
    knockout: args.text("knockout"),
  };
  const follows = args.choice("aliases", ["keep", "follow"]) === "follow";
  const formats = args.files.map((path) => args.formatOf(path));
  const output = outputOf(args);
  const settings = { ...args.readSettings(), refusesTags: output.format !== "yaml" };

  const files: TextFile[] = [];
  for (const path of args.files) files.push(await readText(path));
  const uses = files.map((file, i) => ({ file, isEdited: i === 0 && output.keepsLayout }));
  const tools = formats.includes("yaml") ? await import("./yaml-tools.js") : undefined;
  tools?.checkMemory(uses.filter((_, i) => formats[i] === "yaml"));
  const documents: Document[] = [];
  for (const [i, file] of files.entries()) documents.push(await readDocument(file, formats[i], settings));
  const [base, ...overrides] = documents;
  if (output.format !== "yaml") documents.forEach(refuseTemplateLines);
  const preamble = overrides.flatMap(({ name, yaml }) =>
    tools && yaml ? within(name, () => tools.preambleOf(yaml)) : [],
  );
  const inputs = documents.map(hashOf);
  const { combined, repeating } = mergeAll(inputs, options);
  const editing = {
    knocksOut: knocksOut(options),
    joinsLists: joinsLists(options),
    maxNesting: settings.maxNesting,
  };
  const merged = follows && tools && base.yaml ? tools.followAliases(base.yaml, combined, editing) : combined;
  // The other formats have no way to write such keys, and say so themselves.
  if (output.format === "yaml") within(base.name, () => refuseAlikeKeys(merged, [inputs[0]]));

  const original: Document | undefined = documents[output.replaced];
  const origin = args.files.join(" + ");
  if (output.keepsLayout || (output.format === "yaml" && hasTemplateLines(base))) {
    const { yaml } = base;
    const bringsTemplate = overrides.some((one) => yaml && one.yaml && tools?.needsTemplateRun(one.text));
    const edited =
      tools && yaml && within(base.name, () => tools.editYaml(yaml, merged, { ...editing, bringsTemplate }));
    const text = edited
      ? tools.withPreamble(edited.file.text, preamble, true)
      : within(origin, () => editJson(base.text, inputs[0], merged, editing));
    if (original !== base || text !== base.text)
      await writeOutput(output.path, encode({ text, encoding: base.encoding }), original);
    if (edited) {
      noteHeirs(base.name, edited.remarks, follows);
      tools.noteEdit(base, text, edited.remarks, bringsTemplate);
    }
  } else {
    const text = within(origin, () => writeData(merged, output.format, base.yaml?.tag));
    await writeOutput(output.path, tools?.withPreamble(text, preamble) ?? text, original);
  }

  if (preamble.length > 0) tools?.noteSharedCode(documents);
  if (repeating.length > 0) {
    const advice = "with --other-arrays union or replace, an item without the key is not repeated";
    report(
      `${base.name}: an item was appended to a list that had it already: ${listed(repeating)}; ${advice}`,
    );
  }
  const implied = formatOfName(output.path) ?? output.format;
  if (implied !== output.format && !args.has("to"))
    report(`${output.path} was written as ${output.format}, like the base; see --to ${implied}`);
  return 0;
}
