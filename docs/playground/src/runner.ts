import type { Answer, Ending, Report } from "./messages.js";

const TIME_LIMIT_SECONDS = 3;

/** Runs each program in a worker of its own, so that nothing one does can reach the next. */
export class Runner {
  private readonly url: string;
  private spare?: Promise<Worker>;

  /** `load` gives what the worker needs in order to start. */
  constructor(
    script: string,
    private readonly load: () => Promise<unknown> = async () => undefined,
  ) {
    // A worker made from a blob obeys the page's Content-Security-Policy; one made from a URL does not.
    const source = `importScripts(${JSON.stringify(new URL(script, document.baseURI))})`;
    this.url = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  }

  /** Never rejects. Once the signal aborts, the answer means nothing. */
  async run(code: string, signal: AbortSignal): Promise<Answer> {
    const spare = this.prepare();
    try {
      const worker = await spare;
      // Left as the spare, for the run that replaced this one.
      if (signal.aborted) return unanswered("Cancelled.");
      this.spare = undefined;
      const answer = await execute(worker, code, signal);
      // Ruby takes a moment to start, so have the next one waiting.
      void this.prepare();
      return answer;
    } catch (error) {
      return unanswered(
        `Could not load: ${error instanceof Error ? error.message : error}. Run to try again.`,
      );
    }
  }

  private prepare(): Promise<Worker> {
    if (!this.spare) {
      this.spare = this.load().then((setup) => start(this.url, setup));
      this.spare.catch(() => (this.spare = undefined));
    }
    return this.spare;
  }
}

function unanswered(reason: string): Answer {
  return { output: "", warnings: "", ending: { type: "stopped", reason } };
}

function start(url: string, setup: unknown): Promise<Worker> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(url);
    const fail = (reason: string) => {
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
    const printed = { output: "", warnings: "" };
    const end = (ending: Ending) => {
      clearTimeout(timer);
      worker.terminate();
      resolve({ ...printed, ending });
    };
    const stop = (reason: string) => end({ type: "stopped", reason });
    const timer = setTimeout(stop, TIME_LIMIT_SECONDS * 1000, `Stopped after ${TIME_LIMIT_SECONDS} seconds.`);
    signal.addEventListener("abort", () => stop("Cancelled."));
    worker.onerror = (event) => end({ type: "raised", error: event.message });
    worker.onmessage = ({ data }: MessageEvent<Report>) => {
      if (data.type === "printed") printed[data.stream] += data.text;
      if (data.type === "finished" || data.type === "raised" || data.type === "stopped") end(data);
    };
    worker.postMessage(code);
  });
}
