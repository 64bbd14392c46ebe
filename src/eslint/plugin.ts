import { noAlwaysTrueBlock } from "./no-always-true-block.js";
import { noDestructuredPair } from "./no-destructured-pair.js";
import { noIdentityComparison } from "./no-identity-comparison.js";
import { noJsTruthiness } from "./no-js-truthiness.js";
import { noMismatchedKeys } from "./no-mismatched-keys.js";
import { noMisusedArrayMethod } from "./no-misused-array-method.js";
import { noObjectOperations } from "./no-object-operations.js";
import { noUnusedResult } from "./no-unused-result.js";
import { VERSION } from "./version.js";

// These types name nothing of ESLint's, which a user of the package may lack.

type Setting = "error" | ["error", { strict: boolean }];

interface FlatConfig<RuleSetting> {
  name: string;
  plugins: Record<string, object>;
  rules: Record<string, RuleSetting>;
}

interface Plugin {
  meta: { name: string; version: string };
  rules: Record<string, { create(context: unknown): Record<never, never> }>;
  configs: { recommended: FlatConfig<"error">; strict: FlatConfig<Setting> };
}

const NAME = "ruby-hash";

/** The plugin's name and version, by which ESLint knows that its cache is out of date. */
export const meta: Plugin["meta"] = { name: NAME, version: VERSION };

/** The rules, by their names. */
export const rules: Plugin["rules"] = {
  "no-always-true-block": noAlwaysTrueBlock,
  "no-destructured-pair": noDestructuredPair,
  "no-identity-comparison": noIdentityComparison,
  "no-js-truthiness": noJsTruthiness,
  "no-mismatched-keys": noMismatchedKeys,
  "no-misused-array-method": noMisusedArrayMethod,
  "no-object-operations": noObjectOperations,
  "no-unused-result": noUnusedResult,
};

const RECOMMENDED = ["no-destructured-pair", "no-object-operations", "no-js-truthiness"];
const WITH_STRICT_OPTION = ["no-object-operations", "no-js-truthiness"];

function config<RuleSetting>(
  name: string,
  names: string[],
  settingOf: (rule: string) => RuleSetting,
): FlatConfig<RuleSetting> {
  const settings = names.map((rule) => [`${NAME}/${rule}`, settingOf(rule)]);
  return { name: `${NAME}/${name}`, plugins: {}, rules: Object.fromEntries(settings) };
}

/**
 * `strict` turns on every check as an error. `recommended` has a few of them, and gains none in an upgrade. The rules
 * need the type information of typescript-eslint's parser.
 */
export const configs: Plugin["configs"] = {
  recommended: config("recommended", RECOMMENDED, () => "error"),
  strict: config<Setting>("strict", Object.keys(rules), (rule) =>
    WITH_STRICT_OPTION.includes(rule) ? ["error", { strict: true }] : "error",
  ),
};

/** The ESLint plugin. Put its `configs.strict` into a flat configuration. */
export const plugin: Plugin = { meta, rules, configs };

for (const { plugins } of Object.values(configs)) plugins[NAME] = plugin;
