// One JS contender. For each request on standard input it times one run, and answers {ms, checksum} or null.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { timed } from "./timing.mjs";

const [contender, dataFolder, temperature] = process.argv.slice(2);
const data = new Proxy(
  {},
  { get: (read, name) => (read[name] ??= JSON.parse(readFileSync(join(dataFolder, name), "utf8"))) },
);
const { warmUp, workloads } = await import(`./contenders/${contender}.mjs`);

/** Every kind of hash as a list of pairs, so that the checksum covers order too. */
function canonical(value) {
  if (typeof value !== "object" || value === null) return value;
  return Array.from(Symbol.iterator in value ? value : Object.entries(value), canonical);
}

let current;

function measure({ name, repeat, check, fresh }) {
  if (!(name in workloads)) return null;
  if (fresh || current?.name !== name) current = { name, job: workloads[name](data) };
  const { job } = current;
  let result;
  const ms = timed(() => {
    for (let i = 0; i < repeat; i++) result = job();
  });
  const text = check ? JSON.stringify(canonical(job.decode ? job.decode(result) : result)) : "";
  return { ms: ms / repeat, checksum: createHash("md5").update(text).digest("hex") };
}

if (temperature === "warm") {
  readdirSync(dataFolder).forEach((name) => data[name]);
  warmUp();
}
for await (const line of createInterface(process.stdin))
  console.log(JSON.stringify(measure(JSON.parse(line))));
