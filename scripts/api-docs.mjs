// Writes docs/api.md and docs/api/ from the doc comments. With --check it only says whether they are up to date.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { format, resolveConfig } from "prettier";
import { renderPages } from "./api-docs/pages.mjs";
import { readApi } from "./api-docs/read.mjs";

const FOLDER = "docs/api";
const ENTRIES = {
  "ruby-hash": "src/index.ts",
  "ruby-hash/yaml": "src/yaml.ts",
  "ruby-hash/testing": "src/testing.ts",
};

function failOn(problems) {
  if (problems.length === 0) return;
  console.error(problems.join("\n"));
  process.exit(1);
}

const { check } = parseArgs({ options: { check: { type: "boolean" } } }).values;
const api = readApi(Object.entries(ENTRIES));
failOn(api.problems);

const pages = new Map();
for (const [name, text] of renderPages(api)) {
  const file = `docs/${name}`;
  pages.set(file, await format(text, { ...(await resolveConfig(file)), filepath: file }));
}
const leftOver = (existsSync(FOLDER) ? readdirSync(FOLDER) : [])
  .map((name) => `${FOLDER}/${name}`)
  .filter((file) => file.endsWith(".md") && !pages.has(file));

if (check) {
  const isStale = (file) => !existsSync(file) || readFileSync(file, "utf8") !== pages.get(file);
  const stale = [...pages.keys(), ...leftOver].filter(isStale);
  failOn(stale.map((file) => `${file} is stale: run npm run docs:api`));
} else {
  mkdirSync(FOLDER, { recursive: true });
  for (const file of leftOver) rmSync(file);
  for (const [file, text] of pages) writeFileSync(file, text);
}
