import { isMarker } from "../deep/merge-arrays.js";
import type { DeepMergeOptions } from "../deep/merge-options.js";
import { mergeDeeply } from "../deep/merge.js";
import { RubyHash } from "../hash/index.js";
import { isNil } from "../values/nil.js";
import type { Arguments } from "./arguments.js";
import { deliver } from "./convert.js";
import { FORMATS, formatOfName, readHash } from "./documents.js";
import { report, usageError } from "./failure.js";
import { readText } from "./files.js";
import { mapScalars, Spelled, spelled } from "./spelled.js";

function arraysOption(args: Arguments): DeepMergeOptions["arrays"] {
  const name = /^by:(.+)/s.exec(args.text("arrays") ?? "")?.[1];
  if (name === undefined) {
    const mode = args.choice("arrays", ["replace", "concat", "union", "byIndex", "override", "by:NAME"]);
    return mode === "by:NAME" ? undefined : mode;
  }
  const [asString, asSymbol] = [name, Symbol.for(name)].map((key) => new Spelled(key).asKeyOf());
  return { by: (record: RubyHash) => record.get(asString) ?? record.get(asSymbol) };
}

/**
 * Merges two hashes of `Spelled` scalars. A nil or a knockout works only as a bare value, as does the item that a
 * knockout removes. So those are bared for the merge, and any that are left get their spelling back.
 */
function mergeSpelled(base: RubyHash, override: RubyHash, options: DeepMergeOptions): RubyHash {
  const { knockout, nil = "overwrite" } = options;
  if (knockout === undefined && nil === "overwrite")
    return mergeDeeply(base, [override, options]) as RubyHash;

  const named = new Set<unknown>();
  mapScalars(override, (scalar) => {
    if (scalar instanceof Spelled && isMarker(scalar.value, knockout))
      named.add(scalar.value.slice(knockout?.length));
    return scalar;
  });
  const spellings = new Map<unknown, Spelled>();
  const bare = (hash: RubyHash, isOverride: boolean): RubyHash =>
    mapScalars(
      hash,
      (scalar, isItem) => {
        if (!(scalar instanceof Spelled)) return scalar;
        const { value } = scalar;
        const isInstruction = isItem
          ? isMarker(value, knockout)
          : isNil(value)
            ? nil !== "overwrite"
            : value === knockout;
        if (!(isOverride && isInstruction) && !(isItem && named.has(value))) return scalar;
        if (!spellings.has(value)) spellings.set(value, scalar);
        return value;
      },
      (key, _into, original) => (original instanceof Spelled ? original : key),
    );
  const merged = mergeDeeply(bare(base, false), [bare(override, true), options]) as RubyHash;
  return mapScalars(merged, (scalar) => spellings.get(scalar) ?? scalar);
}

export async function merge(args: Arguments): Promise<number> {
  args.allow("to", "output", "arrays", "nil", "prefer", "knockout");
  if (args.files.length < 2) throw usageError("merge takes a base file and at least one override");
  const options: DeepMergeOptions = {
    arrays: arraysOption(args),
    nil: args.choice("nil", ["overwrite", "ignore", "delete"]),
    prefer: args.choice("prefer", ["other", "self"]),
    knockout: args.text("knockout"),
  };
  const formats = args.files.map((path) => args.formatOf(path));
  const to = args.choice("to", FORMATS) ?? formats[0];
  const settings = args.readSettings();

  const hashes: RubyHash[] = [];
  for (const [i, path] of args.files.entries()) {
    const hash = readHash(await readText(path), formats[i], settings) ?? new RubyHash();
    hashes.push(formats[i] === "yaml" ? hash : spelled(hash));
  }
  const merged = hashes.reduce((base, override) => mergeSpelled(base, override, options));
  deliver(merged, to, args.files.join(" + "), args);

  const output = args.text("output") ?? "-";
  const implied = formatOfName(output) ?? to;
  if (implied !== to && !args.has("to"))
    report(`${output} was written as ${to}, like the base; see --to ${implied}`);
  return 0;
}
