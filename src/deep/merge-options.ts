import { ArgumentError } from "../errors.js";
import { inspect } from "../values/printing/inspect.js";
import { isObject, type PlainObject } from "../values/kind.js";
import { checkOptions, list } from "../values/calling/options.js";
import { hasOwnKey, ownKeys } from "../values/views/entries.js";

/** A key, several keys, or a function that gives a record's identity. */
type MatchBy = string | symbol | number | readonly unknown[] | { by(record: unknown): unknown }["by"];

export const OTHER_ARRAYS = ["concat", "replace", "union"] as const;

/** The options of `deepMerge`. In each list of strings, the first is the default. */
export interface DeepMergeOptions {
  /**
   * What happens where both sides have an array. `{ by }` merges the records that match by a key, a list of keys or a
   * function. Its `otherwise` is for two arrays in which no item has the key. With `knockout`, the default is `"union"`.
   */
  arrays?:
    | "replace"
    | "concat"
    | "union"
    | "byIndex"
    | "override"
    | { readonly by: MatchBy; readonly otherwise?: "concat" | "replace" | "union" };
  /** What a nil among the other's hash values does. */
  nil?: "overwrite" | "ignore" | "delete";
  /** Which side wins where both have a value and the two cannot be merged. */
  prefer?: "other" | "self";
  /** A prefix such as `"--"`. As a value it deletes the key, and `"--x"` in an array removes `"x"`. */
  knockout?: string;
  /** With `"indifferent"`, `:a` merges into `"a"` and the other way round. */
  keys?: "strict" | "indifferent";
  /** With `true`, the result shares no hash or array with an input. */
  copy?: boolean;
}

export type MergePolicy = Required<Omit<DeepMergeOptions, "knockout">> & Pick<DeepMergeOptions, "knockout">;

const CHOICES = {
  arrays: ["replace", "concat", "union", "byIndex", "override"],
  nil: ["overwrite", "ignore", "delete"],
  prefer: ["other", "self"],
  keys: ["strict", "indifferent"],
  copy: [false, true],
  knockout: [],
};

function isMatchBy(value: unknown): boolean {
  if (!isObject(value) || !hasOwnKey(value, "by")) return false;
  const { by } = value as PlainObject;
  const hasOnlyKnownKeys = ownKeys(value).every((key) => key === "by" || key === "otherwise");
  return hasOnlyKnownKeys && by !== undefined && !(Array.isArray(by) && by.length === 0);
}

function checkOption(name: string | symbol, value: unknown, choices: readonly unknown[]): void {
  if (value === undefined || choices.includes(value)) return;
  if (name === "arrays" ? isMatchBy(value) : name === "knockout" && typeof value === "string" && value)
    return;
  const valid = (list(choices) || "strings that are not empty") + (name === "arrays" ? ", {by: key}" : "");
  throw new ArgumentError(`invalid ${String(name)}: ${inspect(value)}. Valid values are: ${valid}`);
}

/** Checks the options and fills in the defaults. */
export function resolveOptions(given: unknown = {}): MergePolicy {
  checkOptions(given, Object.keys(CHOICES));
  const options = given as DeepMergeOptions & PlainObject;
  for (const name of ownKeys(options))
    checkOption(name, options[name], CHOICES[name as keyof typeof CHOICES]);
  const { knockout, nil = "overwrite", prefer = "other", keys = "strict", copy = false } = options;
  const { arrays = knockout === undefined ? "replace" : "union" } = options;
  if (typeof arrays === "object") checkOption("otherwise", arrays.otherwise, OTHER_ARRAYS);
  return { arrays, nil, prefer, knockout, keys, copy };
}
