// Bundles the entry points and the command, with what they use of any package that is no run-time dependency.
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { bundle, compiled, COMPILED, ENTRIES, manifest } from "./bundle.mjs";

/** Passes on tsc's maps, so that those of the bundles lead to the TypeScript. */
const tscMaps = {
  name: "tsc-maps",
  load: (id) =>
    id.startsWith(COMPILED)
      ? { code: readFileSync(id, "utf8"), map: readFileSync(`${id}.map`, "utf8") }
      : null,
};

/** The ESLint plugin may not use `node:fs`, so it cannot read package.json as the command does. */
const version = {
  name: "version",
  load: (id) =>
    id === compiled("eslint/version.js")
      ? { code: `export const VERSION = ${JSON.stringify(manifest.version)};`, map: { mappings: "" } }
      : null,
};

const plugins = () => [
  version,
  tscMaps,
  nodeResolve(),
  commonjs({ include: /node_modules/, strictRequires: false }),
];

const READABLE = {
  sourcemap: true,
  generatedCode: { preset: "es2015", symbols: false },
  minifyInternalExports: false,
  hoistTransitiveImports: false,
  chunkFileNames: "[name].js",
};
const ESM = { ...READABLE, format: "es", dir: "dist/esm" };
const COMMONJS = { ...READABLE, format: "cjs", dir: "dist/cjs", exports: "named", esModule: true };

const inputs = (names) => Object.fromEntries(names.map((name) => [name, compiled(`${name}.js`)]));

/** The module, and all that import it, directly or not. */
function usersOf(id, graph) {
  const users = new Set([id]);
  for (const user of users) for (const next of graph.getModuleInfo(user).importers) users.add(next);
  return [...users];
}

/** Each file costs time at start-up, so what lies behind `index.js` is only two, which the other entry points share. */
function commonJsChunkOf(id, graph) {
  const users = usersOf(id, graph);
  if (id === compiled("index.js") || !users.includes(compiled("index.js"))) return undefined;
  return users.includes(compiled("hash/index.js")) ? "core" : "extras";
}

/**
 * A user's bundler can drop a file that it takes nothing from, though not our classes, which mark themselves and define
 * spellings. So for ESM, `values/` is a third file, with the errors and all else that it imports.
 */
function esmChunkOf(id, graph) {
  const chunk = commonJsChunkOf(id, graph);
  return chunk && usersOf(id, graph).some((user) => user.startsWith(compiled("values/"))) ? "values" : chunk;
}

/**
 * ESLint refuses two objects under one plugin's name, so `require` must give the very object that the configurations
 * hold. It keeps `default` and `__esModule`, as the declarations say.
 */
function pluginAsModule({ name }) {
  if (name !== "eslint") return "";
  return "module.exports = Object.defineProperties(exports.default, Object.getOwnPropertyDescriptors(exports));";
}

export async function bundleLibrary() {
  const modules = await bundle(
    { input: inputs(ENTRIES), external: Object.keys(manifest.dependencies), plugins: plugins() },
    { ...ESM, manualChunks: esmChunkOf },
    { ...COMMONJS, manualChunks: commonJsChunkOf, outro: pluginAsModule },
  );
  writeFileSync("dist/esm/package.json", `${JSON.stringify({ type: "module", sideEffects: false })}\n`);
  return modules;
}

/** The command has its own copy of what it uses, `yaml` too. An `import()` in it becomes a file that is read on demand. */
export async function bundleCommand() {
  const modules = await bundle(
    {
      input: inputs(["cli/bin", "cli/main"]),
      preserveEntrySignatures: "allow-extension",
      plugins: plugins(),
    },
    // It prints no stack trace, so it needs no map.
    { ...COMMONJS, sourcemap: false, chunkFileNames: "cli/[name].js", dynamicImportInCjs: false },
  );
  chmodSync(manifest.bin["ruby-hash"], 0o755);
  return modules;
}
