import { reasonOf } from "../download.js";
import type { Answer, Ending, Printed, Report, Stream } from "./messages.js";

const TIME_LIMIT_SECONDS = 3;
const TOO_SLOW = `It ran for ${TIME_LIMIT_SECONDS} seconds, which is the limit. Look for an endless loop.`;

/** Gives the address of the worker's script, and what the worker needs in order to start. */
type Load = () => Promise<[script: string, setup?: unknown]>;

/** Runs each program in a worker of its own, so that nothing one does can reach the next. */
export class Runner {
  private spare?: Promise<Worker>;

  constructor(private readonly load: Load) {}

  /** Never rejects. Once the signal aborts, the answer means nothing. */
  async run(code: string, signal: AbortSignal): Promise<Answer> {
    const spare = this.prepare();
    try {
      const worker = await spare;
      // Left as the spare, for the run that replaced this one.
      if (signal.aborted) return unanswered("Cancelled.");
      // The example and the task may both have waited for this one.
      if (this.spare !== spare) return await this.run(code, signal);
      this.spare = undefined;
      const answer = await execute(worker, code, signal);
      // Ruby takes a moment to start, so have the next one waiting.
      void this.prepare();
      return answer;
    } catch (error) {
      return unanswered(`It could not load: ${reasonOf(error)}. Run again to retry.`);
    }
  }

  private prepare(): Promise<Worker> {
    if (!this.spare) {
      this.spare = this.load().then(([script, setup]) => start(script, setup));
      this.spare.catch(() => (this.spare = undefined));
    }
    return this.spare;
  }
}

function unanswered(reason: string): Answer {
  return { output: [], warnings: [], ending: { type: "stopped", reason } };
}

function start(script: string, setup: unknown): Promise<Worker> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(script);
    const fail = (reason: string): void => {
      worker.terminate();
      reject(new Error(reason));
    };
    worker.onerror = () => fail("the worker did not start");
    worker.onmessage = ({ data }: MessageEvent<Report>) => {
      if (data.type === "ready") resolve(worker);
      if (data.type === "stopped") fail(data.reason);
    };
    worker.postMessage(setup);
  });
}

/** The clock starts here, on a worker that is ready, so loading never counts against the limit. */
function execute(worker: Worker, code: string, signal: AbortSignal): Promise<Answer> {
  return new Promise((resolve) => {
    const printed: Record<Stream, Printed[]> = { output: [], warnings: [] };
    const end = (ending: Ending): void => {
      clearTimeout(timer);
      worker.onmessage = null;
      worker.terminate();
      resolve({ ...printed, ending });
    };
    const stop = (reason: string): void => end({ type: "stopped", reason });
    const timer = setTimeout(stop, TIME_LIMIT_SECONDS * 1000, TOO_SLOW);
    signal.addEventListener("abort", () => stop("Cancelled."));
    worker.onerror = (event) => end({ type: "raised", error: event.message });
    worker.onmessage = ({ data }: MessageEvent<Report>) => {
      if (data.type === "printed") appendLines(printed[data.stream], data);
      if (data.type === "finished" || data.type === "raised" || data.type === "stopped") end(data);
    };
    worker.postMessage(code);
  });
}

/** A line that is printed in pieces belongs to the code that began it. */
function appendLines(output: Printed[], { text, line }: Printed): void {
  for (const piece of text.match(/[^\n]*\n|[^\n]+/g) ?? []) {
    const last = output.at(-1);
    if (last && !last.text.endsWith("\n")) last.text += piece;
    else output.push({ text: piece, line });
  }
}
