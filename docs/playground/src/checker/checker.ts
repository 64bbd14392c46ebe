// The page's end of the line to the language service. The first question starts the download.
import { workerAddress } from "../download.js";
import type { Question, Questions, Reply } from "./questions.js";

/** Types can be written so that checking them never ends. */
const TIME_LIMIT_SECONDS = 30;

const script = workerAddress("checker-worker");
let worker: Worker | undefined;
const waiting: ((reply: Reply) => void)[] = [];

function start(address: string): Worker {
  const started = new Worker(address);
  started.onmessage = ({ data }: MessageEvent<Reply>) => waiting.shift()?.(data);
  started.onerror = () => giveUp("the checker did not start");
  return started;
}

/** The next question gets a new worker. */
function giveUp(failure: string): void {
  if (worker) worker.onmessage = null;
  worker?.terminate();
  worker = undefined;
  for (const settle of waiting.splice(0)) settle({ failure });
}

export async function ask<Name extends keyof Questions>(
  name: Name,
  ...args: Parameters<Questions[Name]>
): Promise<ReturnType<Questions[Name]>> {
  const address = await script();
  worker ??= start(address);
  worker.postMessage({ name, args } satisfies Question<Name>);
  const timer = setTimeout(giveUp, TIME_LIMIT_SECONDS * 1000, `it took over ${TIME_LIMIT_SECONDS} seconds`);
  const reply = await new Promise<Reply>((resolve) => waiting.push(resolve));
  clearTimeout(timer);
  if ("failure" in reply) throw new Error(reply.failure);
  return reply.answer as ReturnType<Questions[Name]>;
}
