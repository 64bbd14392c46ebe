// How long the package takes to load, and the command to do a small job. Each sample is a new process.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { printTable, verdict } from "./report.mjs";
import { timed } from "./timing.mjs";

/** The best run counts, since noise only ever adds time. */
const RUNS = 30;

const root = fileURLToPath(new URL("..", import.meta.url));
const { bin } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
// Settings such as NODE_EXTRA_CA_CERTS slow Node's own start, which would flatter the command.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("NODE_")));
const node = (...args) => execFileSync(process.execPath, args, { cwd: root, env, encoding: "utf8" });

const folder = mkdtempSync(join(tmpdir(), "ruby-hash-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
const [base, override] = ["base.yml", "override.yml"].map((name) => join(folder, name));
writeFileSync(base, "db:\n  host: localhost\n  port: 5432\nlog: [file]\n");
writeFileSync(override, "db:\n  port: 6432\nlog: [mail]\n");

/** The time of one expression, without Node's own start. */
function loading(type, expression) {
  const code = `const start = performance.now(); ${expression}; const ms = performance.now() - start; console.log(ms);`;
  return () => Number(node(`--input-type=${type}`, "-e", code));
}

function wholeProcess(...args) {
  return () => timed(() => node(...args));
}

const IMMUTABLE = { title: "`require` of Immutable.js", sample: loading("commonjs", 'require("immutable")') };
const BARE_NODE = { title: "`node -e 0`", sample: wholeProcess("-e", "0") };

/** A target is the most that a row may take, as a multiple of its baseline. */
const ROWS = [
  {
    title: "`require`",
    sample: loading("commonjs", 'require("ruby-hash")'),
    baseline: IMMUTABLE,
    target: 2.5,
  },
  {
    title: "`import`",
    sample: loading("module", 'await import("ruby-hash")'),
    baseline: IMMUTABLE,
    target: 2.5,
  },
  {
    title: "the command's `merge` of two small YAML files",
    sample: wholeProcess(bin["ruby-hash"], "merge", base, override),
    baseline: BARE_NODE,
    target: 2.2,
  },
];

// They take turns, so that a busy moment hits them all alike.
const best = new Map([IMMUTABLE, BARE_NODE, ...ROWS].map((job) => [job, Infinity]));
for (let run = 0; run < RUNS; run++) for (const [job, ms] of best) best.set(job, Math.min(ms, job.sample()));

printTable(
  ["start-up", "ms", "baseline", "its ms", "× baseline"],
  ROWS.map((row) => {
    const [ours, theirs] = [best.get(row), best.get(row.baseline)];
    return [
      row.title,
      ours.toFixed(1),
      row.baseline.title,
      theirs.toFixed(1),
      verdict(ours / theirs, row.target),
    ];
  }),
);
