import type { RubyHash } from "../hash/index.js";
import type { Arguments } from "./arguments.js";
import { FORMATS, readHash, writeHash, type Format } from "./documents.js";
import { inFile, usageError } from "./failure.js";
import { readText, writeOutput } from "./files.js";

/** Writes a hash to where `-o` says. `origin` names the inputs, for data that the format cannot hold. */
export function deliver(hash: RubyHash, format: Format, origin: string, args: Arguments): void {
  let text: string;
  try {
    text = writeHash(hash, format);
  } catch (error) {
    throw inFile(origin, error);
  }
  writeOutput(args.text("output") ?? "-", text);
}

export async function convert(args: Arguments): Promise<number> {
  args.allow("to", "output");
  if (args.files.length !== 1) throw usageError("convert takes one file, or - for standard input");
  const [path] = args.files;
  const to = args.choice("to", FORMATS);
  if (!to) throw usageError("convert needs --to json, yaml or ruby");
  const from = args.choice("from", FORMATS) ?? args.formatOf(path);
  const settings = args.readSettings();
  const file = await readText(path);
  const hash = readHash(file, from, settings);
  if (!hash)
    throw new Error(`${file.name}:1:1: the top level is not a hash (the file is empty, or only comments)`);
  deliver(hash, to, file.name, args);
  return 0;
}
