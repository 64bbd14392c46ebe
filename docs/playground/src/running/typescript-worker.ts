import * as library from "ruby-hash";
import { transform } from "sucrase";
import { captureConsole, lineIn, PROGRAM_FILE } from "./console.js";
import type { Ending } from "./messages.js";
import { watchTimers } from "./timers.js";
import { runOneProgram } from "./worker-side.js";

/** A name that is missing would otherwise be `undefined`, and fail with words about the compiled code. */
const libraryModule = new Proxy(library, {
  get(target, name) {
    if (name === "__esModule") return true;
    if (name in target || name === "then" || typeof name === "symbol") return Reflect.get(target, name);
    throw new ReferenceError(`"ruby-hash" exports nothing named ${name}`);
  },
});

function importModule(name: string): unknown {
  if (name === "ruby-hash") return libraryModule;
  throw new Error(`only "ruby-hash" can be imported here, not ${JSON.stringify(name)}`);
}

function raised(error: unknown): Ending {
  if (!(error instanceof Error)) return { type: "raised", error: `Uncaught ${library.inspect(error)}` };
  // Sucrase gives the place of a syntax error in `loc`; any other error has it in its stack.
  const line = (error as { loc?: { line: number } }).loc?.line ?? lineIn(error);
  return { type: "raised", error: `${error.name}: ${error.message}`, line };
}

/** Rejects with the first error that a timer or a promise leaves uncaught. */
function lateError(): Promise<never> {
  return new Promise((_resolve, reject) => {
    const fail = (event: Event, error: unknown): void => {
      event.preventDefault();
      reject(error);
    };
    addEventListener("unhandledrejection", (event) => fail(event, event.reason));
    addEventListener("error", (event) => fail(event, event.error));
  });
}

async function run(code: string): Promise<Ending> {
  try {
    const script = transform(code, { transforms: ["typescript", "imports"], disableESTransforms: true }).code;
    // The wrapper shares line 1 with the code, so that line numbers match the editor's.
    const program = (0, eval)(`(async (require, exports) => {${script}\n})\n//# sourceURL=${PROGRAM_FILE}`);
    const timersDone = watchTimers();
    await Promise.race([lateError(), program(importModule, {}).then(timersDone)]);
    return { type: "finished" };
  } catch (error) {
    return raised(error);
  }
}

void runOneProgram(async () => {
  // Links hold code that uses these without an import.
  Object.assign(globalThis, library);
  captureConsole();
  return run;
});
