// Runs one JS contender in this process, and prints {row: {ms, checksum}} as JSON.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { median, timed } from "./timing.mjs";

const [contender, planFile] = process.argv.slice(2);
const { data, rows, runs } = JSON.parse(readFileSync(planFile, "utf8"));
const { warmUp, workloads } = await import(`./contenders/${contender}.mjs`);

/** Every kind of hash as a list of pairs, so that the checksum covers order too. */
function canonical(value) {
  if (typeof value !== "object" || value === null) return value;
  return Array.from(Symbol.iterator in value ? value : Object.entries(value), canonical);
}

warmUp();
const results = {};
for (const { name, repeat } of rows.filter((row) => row.name in workloads)) {
  const samples = [];
  let checksum;
  for (let run = 0; run < runs; run++) {
    // Fresh inputs each run, so that no contender finds their strings already hashed.
    const job = workloads[name](data);
    let result;
    const ms = timed(() => {
      for (let i = 0; i < repeat; i++) result = job();
    });
    samples.push(ms / repeat);
    checksum ??= createHash("md5")
      .update(JSON.stringify(canonical(job.decode ? job.decode(result) : result)))
      .digest("hex");
    if (run >= 2 && ms > 500) break;
  }
  results[name] = { ms: median(samples), checksum };
}
console.log(JSON.stringify(results));
