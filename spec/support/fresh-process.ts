import { execFileSync } from "node:child_process";
import { join } from "node:path";

/** Runs a function in a new Node, on the built package, and gives its answer. It can use nothing around it. */
export function inFreshProcess(action, ...args) {
  const library = JSON.stringify(join(__dirname, "../../dist/cjs"));
  const code = `console.log(JSON.stringify((${action})(require(${library}), ...${JSON.stringify(args)})))`;
  return JSON.parse(execFileSync(process.execPath, ["--expose-gc", "-e", code], { encoding: "utf8" }));
}
