import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { inspect, KeyError, RubyHash, RubySet } from "../../src";
import { startRuby, type Ruby } from "./ruby";
import { world, type Term } from "./terms";

// To hunt for differences: ORACLE_SEED=7 ORACLE_SCALE=20 npx jest spec/oracle
const SEED = Number(process.env.ORACLE_SEED ?? 1);
const SCALE = Number(process.env.ORACLE_SCALE ?? 1);

export let ruby: Ruby;

jest.setTimeout(60_000 * SCALE);
beforeAll(async () => {
  ruby = await startRuby();
  ruby.call("eval", readFileSync(join(__dirname, "prelude.rb"), "utf8"));
});

export const methodsOf = (owner: string) => ruby.run(`${owner}.instance_methods(false).join(" ")`).split(" ");

/** A value, with what `inspect` leaves out: whether it is frozen, which variables hold it, its default. */
function describe(value): string {
  if (!(value instanceof RubyHash || value instanceof RubySet)) return inspect(value);
  const traits = [
    value,
    value.isFrozen(),
    ["x", "y", "z"].map((name) => world.variables.get(name) === value),
    value.comparesByIdentity(),
  ];
  if (value instanceof RubyHash) {
    traits.push(value.default(), value.defaultProc() !== undefined);
  }
  return inspect(traits);
}

function outcome(step: Term): string {
  world.blockCalls = 0;
  try {
    return `=> ${describe(step.js())}`;
  } catch (error) {
    const details =
      error instanceof KeyError ? ` for ${inspect(error.key)} in ${describe(error.receiver)}` : "";
    return `${error.name}: ${error.message}${details}`;
  }
}

const withoutAddresses = (line: string) =>
  line.replace(/(#<Proc|#<Enumerator::(?:Generator|Producer)):0x[^>]*/g, "$1");

const withOurClassNames = (line: string) =>
  line.replaceAll("(Numeric)", "(Number)").replaceAll("(Hash)", "(RubyHash)");

/** Runs the steps on both sides, and throws at the first block call, result or error that differs. */
export function expectSameAsRuby(steps: Term[]): void {
  const source = steps.map((step) => `step { ${step.ruby} }`).join("\n");
  const expected: string[] = JSON.parse(ruby.call("run_program", source))
    .map(withoutAddresses)
    .map(withOurClassNames);
  world.variables.clear();
  world.log = [];
  for (const step of steps) {
    const start = world.log.length;
    world.log.push(outcome(step));
    for (let line = start; line < world.log.length; line++) {
      if (world.log[line] === expected[line]) continue;
      throw new Error(`${step.ruby}\nRuby: ${expected[line]}\nOurs: ${world.log[line]}`);
    }
  }
}

/** Checks random programs. A failure shows the shrunk program as Ruby source. */
export function checkPrograms(runs: number, programs: fc.Arbitrary<Term[]>): void {
  const printable = programs.map((steps) => ({
    steps,
    [fc.toStringMethod]: () => `\n${steps.map((step) => step.ruby).join("\n")}\n`,
  }));
  fc.assert(
    fc.property(printable, ({ steps }) => expectSameAsRuby(steps)),
    { seed: SEED, numRuns: runs * SCALE, unbiased: true, includeErrorInReport: true },
  );
}
