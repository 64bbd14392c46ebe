import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** From the top down. */
const LAYERS = [
  "cli",
  "editing",
  "eslint",
  "testing",
  "formats",
  "patterns",
  "hash",
  "set",
  "range",
  "data",
  "enumerable",
  "deep",
  "table",
  "values",
  "subclassing",
];

/** A layer imports only types from those above it. The three lowest do not even do that, nor use the factories. */
function layerRules(layer, level) {
  const isLowest = level >= LAYERS.indexOf("table");
  const above = [
    ...LAYERS.slice(0, level).map((name) => `${name}/`),
    "index\\.js",
    "yaml\\.js",
    "testing\\.js",
    "eslint\\.js",
  ];
  const patterns = [
    {
      regex: `^(\\.\\./)+(${[...above, ...(isLowest ? ["factories\\.js"] : [])].join("|")})`,
      allowTypeImports: !isLowest,
      message: "Imports point down the layers: see docs/architecture.md.",
    },
  ];
  patterns.push({ regex: "/subclassing/(?!index)", message: "How subclassing works is its own business." });
  if (layer !== "cli") patterns.push({ regex: "^node:", message: "Only src/cli may depend on Node." });
  return {
    files: [`src/${layer}/**`],
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
  };
}

export default defineConfig(
  { ignores: ["**/dist", "coverage"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      "no-extend-native": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["src/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "no-sequences": ["error", { allowInParentheses: false }],
      // RubyHash.new is Ruby's name for it.
      "@typescript-eslint/no-misused-new": "off",
    },
  },
  {
    files: ["src/**"],
    ignores: ["src/cli/**"],
    rules: { "no-restricted-globals": ["error", "process", "Buffer"] },
  },
  { files: ["src/*.ts"], rules: { "no-restricted-imports": ["error", { patterns: ["node:*"] }] } },
  LAYERS.map(layerRules),
);
