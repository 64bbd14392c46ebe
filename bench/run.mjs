// Prints this library's time and memory as ratios to the other contenders'.
// Arguments choose what runs: row names, "rows", "start-up", "scale" or "readers". The default is all but "readers".
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { runContest } from "./contest.mjs";
import { printTable, verdict } from "./report.mjs";
import { ROWS, TARGETS } from "./rows.mjs";
import { sliceTime } from "./timing.mjs";

const LIBRARIES = { fastify: "@fastify/deepmerge", "es-toolkit": "es-toolkit", lodash: "lodash" };

const here = (file) => fileURLToPath(new URL(file, import.meta.url));
const wanted = (name) => (process.argv.length === 2 && name !== "readers") || process.argv.includes(name);

const rounded = (ms) => Number(ms.toPrecision(2));
const ratioTo = (name, ms, target) => (ms[name] ? verdict(ms["ruby-hash"] / ms[name], target) : "");

/** `columns` maps each contender to its heading. A row that none of them ran is left out. */
function printRatios(results, columns) {
  const names = Object.keys(columns);
  const headings = [
    ...names.map((name) => `× ${columns[name]}`),
    "first run, ms",
    ...(columns.ruby ? ["× CRuby's first"] : []),
  ];
  const cells = ({ title, ms, firstMs, targets }) => [
    title,
    rounded(ms["ruby-hash"]),
    ...names.map((name) => ratioTo(name, ms, targets[name])),
    rounded(firstMs["ruby-hash"]),
    ...(columns.ruby ? [ratioTo("ruby", firstMs)] : []),
  ];
  const shown = results.filter(({ ms }) => names.some((name) => ms[name]));
  if (shown.length > 0) printTable(["job", "ms", ...headings], shown.map(cells));
}

/** `times` is "ms" or "firstMs". */
function printSummary(results, times, heading, target) {
  const ratios = results
    .filter(({ ms }) => ms.ruby)
    .map((result) => ({ ...result, ratio: result[times]["ruby-hash"] / result[times].ruby }))
    .sort((a, b) => a.ratio - b.ratio);
  const worst = ratios.findLast(({ targets }) => targets.ruby);
  if (worst === undefined) return;
  const mean = Math.exp(ratios.reduce((sum, { ratio }) => sum + Math.log(ratio), 0) / ratios.length);
  const named = ({ title, ratio }) => `${ratio.toFixed(2)} (${title})`;
  console.log(
    `${heading} against CRuby, over ${ratios.length} jobs: geometric mean ${verdict(mean, target)},`,
  );
  console.log(`best ${named(ratios[0])}, worst with a target ${named(worst)}.\n`);
}

const ruby = spawnSync("ruby", ["--yjit", "-v"], { encoding: "utf8" });
const hasRuby = ruby.status === 0;
const versions = Object.values(LIBRARIES).map(
  (name) =>
    `${name} ${JSON.parse(readFileSync(here(`../node_modules/${name}/package.json`), "utf8")).version}`,
);
console.log(`${cpus().length} × ${cpus()[0].model}; Node ${process.version}; ${versions.join(", ")}`);
console.log(`A native slice of 200,000 items takes ${sliceTime(200_000).toPrecision(2)} ms here.`);
console.log(hasRuby ? ruby.stdout : "No Ruby with YJIT is installed: its column is left out.\n");

const rows = ROWS.filter((row) => wanted(row.name) || wanted("rows"));
if (rows.length > 0) {
  const columns = { ...(hasRuby && { ruby: "CRuby" }), map: "`Map`" };
  const names = ["ruby-hash", ...Object.keys({ ...columns, ...LIBRARIES })];
  const results = await runContest(rows, names, ["ruby-hash", "ruby"]);
  printRatios(results, columns);
  printSummary(results, "ms", "Warmed,", TARGETS.mean);
  printSummary(results, "firstMs", "On a first run,");
  printRatios(results, LIBRARIES);
}
for (const part of ["start-up", "scale", "readers"].filter(wanted)) {
  execFileSync(process.execPath, ["--expose-gc", here(`${part}.mjs`)], { stdio: "inherit" });
}
