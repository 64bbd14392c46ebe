import * as library from "ruby-hash";
import { transform } from "sucrase";
import type { Ending, Stream } from "./messages.js";
import { print, runOneProgram } from "./worker-side.js";

function logTo(stream: Stream): (...values: unknown[]) => void {
  const show = (value: unknown) => (typeof value === "string" ? value : library.inspect(value));
  return (...values) => print(stream, `${values.map(show).join(" ")}\n`);
}

function importModule(name: string): unknown {
  if (name === "ruby-hash") return library;
  throw new Error(`only "ruby-hash" can be imported here, not ${JSON.stringify(name)}`);
}

function raised(error: unknown): Ending {
  if (!(error instanceof Error)) return { type: "raised", error: `Uncaught ${library.inspect(error)}` };
  // Sucrase gives the place of a syntax error in `loc`; any other error has it in its stack.
  const line =
    (error as { loc?: { line: number } }).loc?.line ?? /lesson\.ts:(\d+)/.exec(error.stack ?? "")?.[1];
  return { type: "raised", error: `${error.name}: ${error.message}`, line: Number(line) || undefined };
}

async function run(code: string): Promise<Ending> {
  try {
    const script = transform(code, { transforms: ["typescript", "imports"], disableESTransforms: true }).code;
    // The wrapper shares line 1 with the code, so that line numbers match the editor's.
    const program = (0, eval)(`(async (require, exports) => {${script}\n})\n//# sourceURL=lesson.ts`);
    await new Promise((resolve, reject) => {
      addEventListener("unhandledrejection", (event) => {
        event.preventDefault();
        reject(event.reason);
      });
      // The pause lets the rejection of a promise that nobody awaited arrive first.
      program(importModule, {}).then(() => setTimeout(resolve, 10), reject);
    });
    return { type: "finished" };
  } catch (error) {
    return raised(error);
  }
}

void runOneProgram(async () => {
  Object.assign(globalThis, library);
  console.log = console.info = logTo("output");
  console.warn = console.error = logTo("warnings");
  return run;
});
