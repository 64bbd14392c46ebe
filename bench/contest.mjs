// Keeps one process for each contender, and lets them take turns, so that a busy moment hits them all alike.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { makeData } from "./data.mjs";

/** The best run counts, since noise only ever adds time. */
const RUNS = 9;
const FIRST_RUNS = 3;

const here = (file) => fileURLToPath(new URL(file, import.meta.url));

/** A `"cold"` contender does not warm up, and reads only the data that its job needs. */
function start(name, dataFolder, temperature) {
  const [command, ...args] =
    name === "ruby"
      ? ["ruby", "--yjit", here("contenders/ruby.rb")]
      : [process.execPath, here("measure.mjs"), name];
  const child = spawn(command, [...args, dataFolder, temperature], { stdio: ["pipe", "pipe", "inherit"] });
  const exit = once(child, "exit");
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  // A waiting contender is paused, or its garbage collector would run beside the one being timed.
  const signal = (type) => process.platform !== "win32" && child.kill(type);
  return {
    name,
    stop() {
      signal("SIGCONT");
      child.stdin.end();
      return exit;
    },
    async ask(request) {
      signal("SIGCONT");
      child.stdin.write(`${JSON.stringify(request)}\n`);
      const { value, done } = await lines.next();
      if (done) throw new Error(`${name} stopped during ${request.name}`);
      signal("SIGSTOP");
      return JSON.parse(value);
    },
  };
}

/** A first run warms the row up, and shows that all who can run it get the same result. */
async function entrantsFor(name, contenders) {
  const entrants = [];
  let agreed;
  for (const contender of contenders) {
    const answer = await contender.ask({ name, repeat: 1, check: true });
    if (answer === null) continue;
    if (answer.checksum !== (agreed ??= answer.checksum)) {
      throw new Error(`${contender.name} and ${entrants[0].name} disagree on ${name}`);
    }
    entrants.push({ ...contender, samples: [] });
  }
  return entrants;
}

async function race({ name, repeat, fresh }, contenders) {
  const entrants = await entrantsFor(name, contenders);
  for (let run = 0; run < RUNS; run++) {
    for (const { ask, samples } of entrants)
      samples.push((await ask({ name, repeat, check: false, fresh })).ms);
  }
  return Object.fromEntries(entrants.map((entrant) => [entrant.name, Math.min(...entrant.samples)]));
}

/** As in a script: each sample is the job's only run, in a process of its own. */
async function firstRuns({ name }, names, dataFolder) {
  const best = {};
  for (let run = 0; run < FIRST_RUNS; run++) {
    for (const who of names) {
      const contender = start(who, dataFolder, "cold");
      const { ms } = await contender.ask({ name, repeat: 1, check: false });
      await contender.stop();
      best[who] = Math.min(ms, best[who] ?? ms);
    }
  }
  return best;
}

/**
 * The rows, each with the best times of the contenders that can run it: `ms` when warmed, and `firstMs` on a first run
 * for those in `coldNames`.
 */
export async function runContest(rows, names, coldNames) {
  const folder = mkdtempSync(join(tmpdir(), "ruby-hash-bench-"));
  for (const [name, data] of Object.entries(makeData()))
    writeFileSync(join(folder, name), JSON.stringify(data));
  const contenders = names.map((name) => start(name, folder, "warm"));
  // A paused process would outlive an interrupted run.
  process.once("SIGINT", () => process.exit(130));
  process.once("exit", () => contenders.forEach((contender) => contender.stop()));
  try {
    const results = [];
    for (const row of rows) {
      const ms = await race(row, contenders);
      const entrants = coldNames.filter((name) => name in ms);
      results.push({ ...row, ms, firstMs: await firstRuns(row, entrants, folder) });
    }
    return results;
  } finally {
    await Promise.all(contenders.map((contender) => contender.stop()));
    rmSync(folder, { recursive: true });
  }
}
