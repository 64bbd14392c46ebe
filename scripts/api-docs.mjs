// Writes docs/api.md from the doc comments. With --check it only says whether the page is up to date.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { format, resolveConfig } from "prettier";
import { readApi } from "./api-docs/read.mjs";
import { renderPage } from "./api-docs/render.mjs";

const PAGE = "docs/api.md";
const ENTRIES = {
  "ruby-hash": "src/index.ts",
  "ruby-hash/yaml": "src/yaml.ts",
  "ruby-hash/testing": "src/testing.ts",
};

function fail(message) {
  console.error(message);
  process.exit(1);
}

const { check } = parseArgs({ options: { check: { type: "boolean" } } }).values;
const api = readApi(Object.entries(ENTRIES).filter(([, file]) => existsSync(file)));
if (api.problems.length > 0) fail(api.problems.join("\n"));

const page = await format(renderPage(api), { ...(await resolveConfig(PAGE)), filepath: PAGE });
if (!check) writeFileSync(PAGE, page);
else if (!existsSync(PAGE) || readFileSync(PAGE, "utf8") !== page)
  fail(`${PAGE} is stale: run npm run docs:api`);
