import { RubyHash } from "../hash/index.js";
import type { Arguments } from "./arguments.js";
import { readHash, writeHash, type Format, type ReadSettings } from "./documents.js";
import { encode } from "./encoding.js";
import { inFile, report, usageError } from "./failure.js";
import { readText, writeOutput, type TextFile } from "./files.js";
import { alignRoots, Gaps } from "./gaps.js";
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

function asYaml(file: TextFile, format: Format, settings: ReadSettings): TextFile {
  if (format === "yaml") return file;
  const hash = readHash(file, format, settings) ?? new RubyHash();
  return { ...file, text: within(file, () => writeHash(hash, "yaml")) };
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

  const source = readYaml(asYaml(await readText(sourcePath), format, settings), settings);
  const file = await readText(targetPath);
  const target = readYaml(file, settings);
  const warn = (path: string): void =>
    report(`${file.name}: ${path} is left as it is: the source has keys there, the target a value`);

  if (args.has("check")) {
    const { missing, blocked } = new Gaps(alignRoots(source.hash, target.hash), target.hash);
    blocked.forEach(warn);
    writeOutput("-", missing.map((path) => `${path.replace(/\r?\n/g, "\\n")}\n`).join(""));
    return missing.length > 0 ? 1 : 0;
  }
  const text = within(file, () => syncText(target, source, warn));
  const bytes = encode({ text, encoding: file.encoding });
  if (!args.has("write")) writeOutput("-", bytes);
  else if (text !== file.text) writeOutput(targetPath, bytes);
  return 0;
}
