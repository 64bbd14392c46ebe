import type { Ending, Report, Stream } from "./messages.js";

const OUTPUT_LIMIT = 10_000;

let room = OUTPUT_LIMIT;

function report(message: Report): void {
  postMessage(message);
}

function nextMessage<T>(): Promise<T> {
  return new Promise((resolve) => addEventListener("message", ({ data }) => resolve(data), { once: true }));
}

/** Sends text at once, so that it survives a stop. The limit keeps a printing loop from flooding the page. */
export function print(stream: Stream, text: string, line?: number): void {
  if (room < 0 || text === "") return;
  report({ type: "printed", stream, text: text.slice(0, room), line });
  room -= text.length;
  if (room < 0) {
    report({
      type: "stopped",
      reason: `It printed ${OUTPUT_LIMIT.toLocaleString("en")} characters, which is the limit. Look for an endless loop.`,
    });
  }
}

/** The whole life of a worker: start the language, run one program, and say how it ended. */
export async function runOneProgram<Setup>(
  start: (setup: Setup) => Promise<(code: string) => Ending | Promise<Ending>>,
): Promise<void> {
  try {
    const run = await start(await nextMessage<Setup>());
    report({ type: "ready" });
    report(await run(await nextMessage<string>()));
  } catch (error) {
    report({ type: "stopped", reason: `It crashed: ${error}`.split("\n")[0] });
  }
}
