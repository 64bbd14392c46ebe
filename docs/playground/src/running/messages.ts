export interface Raised {
  type: "raised";
  /** The class and the message. It is the only part that is compared. */
  error: string;
  line?: number;
  /** The code around a syntax error, with a caret under the place. */
  excerpt?: string;
  /** What the page says about it, above the excerpt. */
  advice?: string;
}

/** How a run ended. "stopped" means that it gave no answer, so there is nothing to compare. */
export type Ending = { type: "finished" } | Raised | { type: "stopped"; reason: string };

export type Stream = "output" | "warnings";

export interface Printed {
  text: string;
  /** The line of code that printed it. */
  line?: number;
}

/** What a worker tells the page. The page sends it what it needs to start, and then, once, the code. */
export type Report = { type: "ready" } | ({ type: "printed"; stream: Stream } & Printed) | Ending;

/** Each stream has an item for each line. That keeps its line end, so that a missing one is a difference too. */
export interface Answer extends Record<Stream, Printed[]> {
  ending: Ending;
}
