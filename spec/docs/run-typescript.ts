import { format } from "node:util";
import { transform } from "sucrase";
import { claimsIn } from "./claims";
import type { Example } from "./extract";
import { ENTRIES, hasImports } from "./scope";

const load = (name) => jest.requireActual(ENTRIES[name] ?? name);
const EXPORTS = Object.assign({}, ...Object.keys(ENTRIES).map(load));

const describeError = (error) => `throws ${error.name}: ${error.message}`;

/** Runs an example, and gives what went otherwise than it says. */
export function runTypeScript({ file, line, code }: Example): string[] {
  const { claims, strays } = claimsIn(code);
  const problems = [];
  const complain = (offset, problem) => problems.push(`${file}:${line + offset}: ${problem}`);
  for (const stray of strays) complain(stray, "this answer follows no expression statement");

  let printed = "";
  const unreached = new Set(claims);
  function check(index, evaluate) {
    const claim = claims[index];
    unreached.delete(claim);
    let actual;
    try {
      const value = evaluate();
      actual = `=> ${claim.kind === "printed" ? printed.replace(/\n$/, "") : EXPORTS.inspect(value)}`;
    } catch (error) {
      actual = describeError(error);
    }
    const expected = `${claim.kind === "throws" ? "throws" : "=>"} ${claim.answer}`;
    if (actual !== expected) complain(claim.line, `says ${expected}\nbut: ${actual}`);
  }

  const checked = claims.reduceRight(
    (text, { start, end }, index) =>
      `${text.slice(0, start)}__check(${index}, () => (${text.slice(start, end)}))${text.slice(end)}`,
    code,
  );
  const scope = {
    ...(hasImports(code) ? {} : EXPORTS),
    __check: check,
    require: load,
    exports: {},
  };
  const log = jest.spyOn(console, "log").mockImplementation((...args) => void (printed = format(...args)));
  try {
    const script = transform(checked, { transforms: ["typescript", "imports"], disableESTransforms: true });
    new Function(...Object.keys(scope), `"use strict"; {${script.code}\n}`)(...Object.values(scope));
    for (const claim of unreached) complain(claim.line, "this answer is never reached");
  } catch (error) {
    complain(0, `the example ${describeError(error)}`);
  } finally {
    log.mockRestore();
  }
  return problems;
}
