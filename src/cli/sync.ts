import { RubyHash } from "../hash/index.js";
import type { Arguments } from "./arguments.js";
import { readHash, type ReadSettings } from "./documents.js";
import { encode } from "./encoding.js";
import { inFile, report, usageError } from "./failure.js";
import { readText, writeOutput, type TextFile } from "./files.js";
import { alignRoots, entriesOf, Gaps } from "./gaps.js";
import { spelled } from "./spelled.js";
import { syncText, YamlFile } from "./sync-text.js";

function within<T>({ name }: TextFile, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw inFile(name, error);
  }
}

function readYaml(file: TextFile, settings: ReadSettings): YamlFile {
  return within(file, () => new YamlFile(file.text, settings));
}

/** What a source with aliases writes itself, laid out as `wanted` is. */
function ownPartOf(source: YamlFile, wanted: RubyHash, target: RubyHash): RubyHash {
  if (wanted === source.hash) return source.ownPart(target);
  const underSourceRoot = new RubyHash([[source.hash.keys()[0], entriesOf(target.values()[0])]]);
  return alignRoots(source.ownPart(underSourceRoot), target);
}

export async function sync(args: Arguments): Promise<number> {
  args.allow("write", "check");
  if (args.files.length !== 2) throw usageError("sync takes a source file and a target file");
  const [sourcePath, targetPath] = args.files;
  if (args.has("write") && args.has("check")) throw usageError("sync takes --write or --check, not both");
  if (args.has("write") && targetPath === "-") throw usageError("--write needs a file as the target");
  if (args.formatOf(targetPath, "yaml") !== "yaml")
    throw usageError(`${targetPath}: the target must be YAML`);
  const format = args.formatOf(sourcePath, "yaml");
  const settings = args.readSettings();

  const sourceFile = await readText(sourcePath);
  const source = format === "yaml" ? readYaml(sourceFile, settings) : undefined;
  const data = source?.hash ?? spelled(readHash(sourceFile, format, settings) ?? new RubyHash());
  const file = await readText(targetPath);
  const target = readYaml(file, settings);
  const wanted = alignRoots(data, target.hash);

  const { missing, blocked } = new Gaps(wanted, target.hash);
  for (const path of blocked)
    report(`${file.name}: ${path} is left as it is: the source has keys there, the target a value`);
  if (args.has("check")) {
    writeOutput("-", missing.map((path) => `${path.replace(/\r?\n/g, "\\n")}\n`).join(""));
    return missing.length > 0 ? 1 : 0;
  }
  const sharesBranches = source?.reader.hasAliases && target.reader.hasAliases;
  const ownPart = sharesBranches ? ownPartOf(source, wanted, target.hash) : undefined;
  const text = within(file, () => syncText(target, wanted, ownPart));
  const bytes = encode({ text, encoding: file.encoding });
  if (!args.has("write")) writeOutput("-", bytes);
  else if (text !== file.text) writeOutput(targetPath, bytes);
  return 0;
}
