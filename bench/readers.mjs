// Time and memory of each reader and of `sync` at two sizes, and parseJson against jsonc-parser.
// Run `npm run build` first. Each figure comes from a process of its own, so that the peaks are separate.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const require = createRequire(import.meta.url);
const SIZES = [5_000, 50_000];
const RUNS = 3;

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i));
const yaml = (count) => lines(count, (i) => `  key${i}: value ${i}\n`).join("");

/** Each prepares its input, and gives the action to measure. */
const READERS = {
  parseJson(count) {
    const text = `{${lines(count, (i) => `"key${i}": "value ${i}"`).join(",\n")}}`;
    const { parseJson } = require("ruby-hash");
    return () => parseJson(text);
  },
  parseRuby(count) {
    const text = `{${lines(count, (i) => `key${i}: "value ${i}"`).join(",\n")}}`;
    const { parseRuby } = require("ruby-hash");
    return () => parseRuby(text);
  },
  parseYaml(count) {
    const text = yaml(count);
    const { parseYaml } = require("ruby-hash/yaml");
    return () => parseYaml(text);
  },
  "sync, half the keys missing"(count) {
    const folder = mkdtempSync(join(tmpdir(), "ruby-hash-bench-"));
    process.on("exit", () => rmSync(folder, { recursive: true }));
    const [source, target] = [join(folder, "en.yml"), join(folder, "fi.yml")];
    const lacking = `fi:\n${yaml(count / 2)}`;
    writeFileSync(source, `en:\n${yaml(count)}`);
    const { main } = require("../dist/cjs/cli/main.js");
    return () => {
      writeFileSync(target, lacking);
      return main(["sync", source, target, "--write"]);
    };
  },
};

async function milliseconds(action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

async function fastest(runs, action) {
  let best = Infinity;
  for (let run = 0; run < runs; run++) best = Math.min(best, await milliseconds(action));
  return best;
}

async function measure(name, count) {
  const action = READERS[name](count);
  const before = process.resourceUsage().maxRSS;
  await action();
  const megabytes = (process.resourceUsage().maxRSS - before) / 1024;
  console.log(`${(await fastest(RUNS, action)).toFixed(1)} | ${megabytes.toFixed(1)}`);
}

function printSizes() {
  console.log(
    `| reader | keys | ms, best of ${RUNS} | peak memory added, MB |\n| --- | ---: | ---: | ---: |`,
  );
  for (const name of Object.keys(READERS)) {
    for (const count of SIZES) {
      const figures = execFileSync(process.execPath, [fileURLToPath(import.meta.url), name, String(count)]);
      console.log(`| ${name} | ${count.toLocaleString("en")} | ${String(figures).trim()} |`);
    }
  }
}

/** jsonc-parser's fastest way to the same result: its visitor, building hashes, with exact big integers. */
function parseWithJsonc(text) {
  const { RubyHash } = require("ruby-hash");
  const open = [[]];
  let key;
  const add = (value) => (Array.isArray(open.at(-1)) ? open.at(-1).push(value) : open.at(-1).set(key, value));
  const begin = (container) => void (add(container), open.push(container));
  require("jsonc-parser").visit(text, {
    onObjectBegin: () => begin(new RubyHash()),
    onArrayBegin: () => begin([]),
    onObjectProperty: (name) => (key = name),
    onObjectEnd: () => open.pop(),
    onArrayEnd: () => open.pop(),
    onLiteralValue(value, offset, length) {
      const digits = typeof value === "number" && Math.abs(value) >= 2 ** 53 && text.substr(offset, length);
      add(digits && /^-?\d+$/.test(digits) ? BigInt(digits) : value);
    },
  });
  return open[0][0];
}

async function printJsonParsers() {
  const { equals, parseJson } = require("ruby-hash");
  const text = JSON.stringify(
    lines(26_000, (id) => ({
      id,
      name: `user ${id}`,
      email: `user${id}@example.com`,
      active: id % 3 > 0,
      score: id / 8,
      tags: ["a", `t${id % 50}`],
      address: { city: `city ${id % 200}`, zip: String(10_000 + id) },
    })),
  );
  if (!equals(parseJson(text), parseWithJsonc(text))) throw new Error("the two parsers disagree");
  const parsers = {
    parseJson,
    "jsonc-parser, to hashes": parseWithJsonc,
    "jsonc-parser, to plain objects": require("jsonc-parser").parse,
    "JSON.parse, to plain objects": JSON.parse,
  };
  console.log(`\n| ${(text.length / 1e6).toFixed(1)} MB of JSON records | ms, best of 9 |\n| --- | ---: |`);
  for (const [name, parse] of Object.entries(parsers)) {
    console.log(`| ${name} | ${(await fastest(9, () => parse(text))).toFixed(1)} |`);
  }
}

const [name, count] = process.argv.slice(2);
if (name) await measure(name, Number(count));
else {
  printSizes();
  await printJsonParsers();
}
