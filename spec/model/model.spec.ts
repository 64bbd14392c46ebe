import { Program, STEPS } from "./program";

// For a long hunt: MODEL_SEED=7 MODEL_OPERATIONS=10000000 npx jest spec/model
const SEED = Number(process.env.MODEL_SEED ?? 1);
const OPERATIONS = Number(process.env.MODEL_OPERATIONS ?? 40_000);

test("random programs on copies of a hash agree with a list of pairs, and keep the table's invariants", () => {
  const seen = new Set();
  for (let done = 0, run = 0; done < OPERATIONS; run++) {
    const seed = Math.imul(SEED * 100_003 + run, 0x9e3779b1) >>> 0;
    const program = new Program(seed);
    try {
      program.run(300);
    } catch (error) {
      throw new Error(`Program(${seed}) failed at operation ${program.operations}`, { cause: error });
    }
    done += program.operations;
    for (const name of program.seen) seen.add(name);
  }
  const events = ["a hash as a key", "deleteIf of a deleted entry", "eql may write", "hashCode may write"];
  expect([...Object.keys(STEPS), ...events].filter((name) => !seen.has(name))).toEqual([]);
});
