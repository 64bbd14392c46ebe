/** How a run ended. "stopped" means that it gave no answer, so there is nothing to compare. */
export type Ending =
  | { type: "finished" }
  | { type: "raised"; error: string; line?: number }
  | { type: "stopped"; reason: string };

export type Stream = "output" | "warnings";

/** What a worker tells the page. The page sends it what it needs to start, and then, once, the code. */
export type Report = { type: "ready" } | { type: "printed"; stream: Stream; text: string } | Ending;

export interface Answer extends Record<Stream, string> {
  ending: Ending;
}
