// Rollup keeps classes and constants as they are written. esbuild would make `RubyHash.name` "_RubyHash".
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { rollup } from "rollup";

export const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/** Where tsc writes a module for each source file. */
export const COMPILED = resolve("dist/compiled");

export const compiled = (file) => join(COMPILED, file);

/** The entry points that package.json exports: `index`, `yaml` and so on. */
export const ENTRIES = Object.values(manifest.exports).flatMap(
  (entry) => /(\w+)\.js$/.exec(entry.require?.default ?? "")?.[1] ?? [],
);

/** Writes each output, and gives the paths of the modules in them. A warning is an error, unless it `isExpected`. */
export async function bundle({ isExpected, ...options }, ...outputs) {
  const onwarn = (warning) => {
    if (!isExpected?.(warning)) throw new Error(warning.message);
  };
  const build = await rollup({ ...options, onwarn });
  for (const output of outputs) await build.write(output);
  await build.close();
  return build.watchFiles;
}
