import { startRuby } from "../oracle/ruby";
import { MARKER, type Example } from "./extract";

const ANSWER = /# (=>|raises) (.*)((?:\n *# {4}.*)*)/g;

/** Evaluates pieces of code in one fresh binding. */
const RUNNER = `
  require "json"
  def example_binding = Object.new.instance_eval { binding }
  def run_example(json)
    scope = example_binding
    JSON.generate(JSON.parse(json).map do |code|
      "=> #{scope.eval(code).inspect}"
    rescue StandardError, ScriptError => error
      "raises #{error.class}: #{error.message}"
    end)
  end`;

/** The oracle has no gems, so a block that requires ActiveSupport or deep_merge cannot run on it. */
export function needsGems({ code }: Example): boolean {
  return /^require "(active_support|deep_merge)\b/m.test(code);
}

/** Cuts a block at its answers. Each is about the last statement of the code before it. */
export function rubyClaims(code: string) {
  let from = 0;
  return [...code.matchAll(ANSWER)].map((match) => {
    const before = code.slice(from, match.index);
    from = match.index + match[0].length;
    const answer = match[2] + match[3].replace(/\n *# +/g, " ");
    return { code: before, line: code.slice(0, match.index).split("\n").length - 1, kind: match[1], answer };
  });
}

/** Gives a function that runs an example on CRuby, and gives what went otherwise than it says. */
export async function rubyRunner(): Promise<(example: Example) => string[]> {
  const ruby = await startRuby();
  ruby.run(RUNNER);
  return ({ file, line, code }) => {
    const claims = rubyClaims(code);
    const actual = JSON.parse(ruby.call("run_example", JSON.stringify(claims.map((claim) => claim.code))));
    const problems = claims.flatMap((claim, i) => {
      const expected = `${claim.kind} ${claim.answer}`;
      return actual[i] === expected
        ? []
        : [`${file}:${line + claim.line}: says ${expected}\nbut: ${actual[i]}`];
    });
    if (MARKER.test(code.replace(ANSWER, ""))) problems.push(`${file}:${line}: an answer is misspelt`);
    return problems;
  };
}
