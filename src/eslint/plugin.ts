import { noDestructuredPair } from "./no-destructured-pair.js";
import { noJsTruthiness } from "./no-js-truthiness.js";
import { noObjectOperations } from "./no-object-operations.js";
import { VERSION } from "./version.js";

// These types name nothing of ESLint's, which a user of the package may lack.

interface FlatConfig {
  name: string;
  plugins: Record<string, object>;
  rules: Record<string, "error">;
}

interface Plugin {
  meta: { name: string; version: string };
  rules: Record<string, { create(context: unknown): Record<never, never> }>;
  configs: { recommended: FlatConfig };
}

const NAME = "ruby-hash";

/** The plugin's name and version, by which ESLint knows that its cache is out of date. */
export const meta: Plugin["meta"] = { name: NAME, version: VERSION };

/** The rules, by their names. */
export const rules: Plugin["rules"] = {
  "no-destructured-pair": noDestructuredPair,
  "no-object-operations": noObjectOperations,
  "no-js-truthiness": noJsTruthiness,
};

/** `recommended` turns on every rule as an error. The rules need the type information of typescript-eslint's parser. */
export const configs: Plugin["configs"] = {
  recommended: {
    name: `${NAME}/recommended`,
    plugins: {},
    rules: Object.fromEntries(Object.keys(rules).map((rule) => [`${NAME}/${rule}`, "error"])),
  },
};

/** The ESLint plugin. Put its `configs.recommended` into a flat configuration. */
export const plugin: Plugin = { meta, rules, configs };

configs.recommended.plugins[NAME] = plugin;
