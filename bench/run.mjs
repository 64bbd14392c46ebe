// Runs each contender in its own process, one after another, and prints the ratios.
// Arguments narrow it: row names, "rows", "scale" or "readers", as in `npm run bench -- countWords dup`.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { makeData } from "./data.mjs";
import { printTable, verdict } from "./report.mjs";
import { ROWS } from "./rows.mjs";

const RUNS = 7;
const LIBRARIES = ["fastify", "es-toolkit", "lodash"];

const here = (file) => fileURLToPath(new URL(file, import.meta.url));
const wanted = (name) => process.argv.length === 2 || process.argv.includes(name);
const output = (command, args) =>
  execFileSync(command, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
const node = (script, ...args) => output(process.execPath, ["--expose-gc", here(script), ...args]);

function measureAll(rows, hasRuby) {
  const folder = mkdtempSync(join(tmpdir(), "ruby-hash-bench-"));
  try {
    const plan = join(folder, "plan.json");
    writeFileSync(plan, JSON.stringify({ data: makeData(), rows, runs: RUNS }));
    const results = {
      ruby: hasRuby ? JSON.parse(output("ruby", ["--yjit", here("contenders/ruby.rb"), plan])) : {},
    };
    for (const name of ["ruby-hash", "map", "immutable", ...LIBRARIES]) {
      results[name] = JSON.parse(node("measure.mjs", name, plan));
    }
    return results;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function checkAgreement(rows, results) {
  for (const { name } of rows) {
    for (const [contender, { [name]: result }] of Object.entries(results)) {
      if (result && result.checksum !== results["ruby-hash"][name].checksum) {
        throw new Error(`${contender} and ruby-hash disagree on ${name}`);
      }
    }
  }
}

function printRatios(rows, results, hasRuby) {
  const columns = { ...(hasRuby && { ruby: "CRuby" }), map: "`Map`", immutable: "Immutable.js" };
  const ratio = ({ name, targets }, contender, target = targets[contender]) =>
    results[contender][name]
      ? verdict(results["ruby-hash"][name].ms / results[contender][name].ms, target)
      : "";
  const ms = (row) => Number(results["ruby-hash"][row.name].ms.toPrecision(2));
  const [againstLibraries, others] = [true, false].map((is) =>
    rows.filter((row) => "libraries" in row.targets === is),
  );
  printTable(
    ["workload", "ms", ...Object.values(columns).map((title) => `× ${title}`)],
    others.map((row) => [
      row.title,
      ms(row),
      ...Object.keys(columns).map((contender) => ratio(row, contender)),
    ]),
  );
  printTable(
    ["deep merge", "ms", "× @fastify/deepmerge", "× es-toolkit", "× lodash"],
    againstLibraries.map((row) => [
      row.title,
      ms(row),
      ...LIBRARIES.map((name) => ratio(row, name, row.targets.libraries)),
    ]),
  );
}

const ruby = spawnSync("ruby", ["--yjit", "-v"], { encoding: "utf8" });
const hasRuby = ruby.status === 0;
const versions = ["immutable", "@fastify/deepmerge", "es-toolkit", "lodash"].map(
  (name) =>
    `${name} ${JSON.parse(readFileSync(here(`../node_modules/${name}/package.json`), "utf8")).version}`,
);
console.log(`${cpus().length} × ${cpus()[0].model}; Node ${process.version}; ${versions.join(", ")}`);
console.log(hasRuby ? ruby.stdout : "Ruby is not installed: its column is left out.\n");

const rows = ROWS.filter((row) => wanted(row.name) || wanted("rows"));
if (rows.length > 0) {
  const results = measureAll(rows, hasRuby);
  checkAgreement(rows, results);
  printRatios(rows, results, hasRuby);
}
for (const part of ["scale", "readers"].filter(wanted)) console.log(node(`${part}.mjs`));
