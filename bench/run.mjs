// Prints this library's time and memory as ratios to the other contenders'.
// Arguments choose what runs: row names, "rows", "scale" or "readers". The default is "rows scale".
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { runContest } from "./contest.mjs";
import { printTable, verdict } from "./report.mjs";
import { ROWS } from "./rows.mjs";

const LIBRARIES = { fastify: "@fastify/deepmerge", "es-toolkit": "es-toolkit", lodash: "lodash" };

const here = (file) => fileURLToPath(new URL(file, import.meta.url));
const wanted = (name) => (process.argv.length === 2 && name !== "readers") || process.argv.includes(name);

function printRatios(title, results, columns) {
  const cells = ({ title, ms, targets }) => [
    title,
    Number(ms["ruby-hash"].toPrecision(2)),
    ...Object.keys(columns).map((name) =>
      ms[name] ? verdict(ms["ruby-hash"] / ms[name], targets.libraries ?? targets[name]) : "",
    ),
  ];
  if (results.length > 0)
    printTable([title, "ms", ...Object.values(columns).map((name) => `× ${name}`)], results.map(cells));
}

const ruby = spawnSync("ruby", ["--yjit", "-v"], { encoding: "utf8" });
const hasRuby = ruby.status === 0;
const versions = ["immutable", ...Object.values(LIBRARIES)].map(
  (name) =>
    `${name} ${JSON.parse(readFileSync(here(`../node_modules/${name}/package.json`), "utf8")).version}`,
);
console.log(`${cpus().length} × ${cpus()[0].model}; Node ${process.version}; ${versions.join(", ")}`);
console.log(hasRuby ? ruby.stdout : "No Ruby with YJIT is installed: its column is left out.\n");

const rows = ROWS.filter((row) => wanted(row.name) || wanted("rows"));
if (rows.length > 0) {
  const columns = { ...(hasRuby && { ruby: "CRuby" }), map: "`Map`", immutable: "Immutable.js" };
  const results = await runContest(rows, ["ruby-hash", ...Object.keys({ ...columns, ...LIBRARIES })]);
  printRatios(
    "workload",
    results.filter((row) => !row.targets.libraries),
    columns,
  );
  printRatios(
    "deep merge",
    results.filter((row) => row.targets.libraries),
    LIBRARIES,
  );
}
for (const part of ["scale", "readers"].filter(wanted)) {
  execFileSync(process.execPath, ["--expose-gc", here(`${part}.mjs`)], { stdio: "inherit" });
}
