import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const TYPESCRIPT = dirname(createRequire(import.meta.url).resolve("typescript"));

/** The files that the page's checker reads: the language's, a worker's, and those of the package built in `dist`. */
export async function declarations(dist) {
  const files = {};
  const addLibrary = (name) => {
    const file = `lib.${name}.d.ts`;
    if (`/${file}` in files) return;
    const text = (files[`/${file}`] = readFileSync(join(TYPESCRIPT, file), "utf8"));
    for (const [, needed] of text.matchAll(/^\/\/\/ <reference lib="(.+?)"/gm)) addLibrary(needed);
  };
  ["esnext", "webworker"].forEach(addLibrary);

  files["/node_modules/ruby-hash/index.d.ts"] = readFileSync(new URL("index.d.ts", dist), "utf8");
  // The page lets a program use these without an import.
  const names = Object.keys(await import(new URL("index.js", dist)));
  const aliases = names.map((name) => `export import ${name} = library.${name};`);
  files["/globals.d.ts"] = `import * as library from "ruby-hash"; declare global { ${aliases.join(" ")} }`;
  return files;
}
