// What the TypeScript pane's `console` prints, and from which line.
import { inspect } from "ruby-hash";
import type { Stream } from "./messages.js";
import { print } from "./worker-side.js";

export const PROGRAM_FILE = "lesson.ts";

/** The innermost line of the program in an error's stack. */
export function lineIn({ stack }: Error): number | undefined {
  return Number(/lesson\.ts:(\d+):\d+\)?$/m.exec(stack ?? "")?.[1]) || undefined;
}

function logTo(stream: Stream): (...values: unknown[]) => void {
  const show = (value: unknown): string => (typeof value === "string" ? value : inspect(value));
  return (...values) => print(stream, `${values.map(show).join(" ")}\n`, lineIn(new Error()));
}

/** A line for each item or property. */
function table(data: unknown): void {
  if (typeof data !== "object" || data === null) return console.log(data);
  const rows = Object.entries(Symbol.iterator in data ? Array.from(data as Iterable<unknown>) : data);
  if (rows.length === 0) console.log(data);
  for (const [name, row] of rows) console.log(name, "|", inspect(row));
}

export function captureConsole(): void {
  // Chromium keeps ten frames, which may all be the library's.
  Object.assign(Error, { stackTraceLimit: 200 });
  const [log, warn] = [logTo("output"), logTo("warnings")];
  const dir = (value: unknown): void => log(inspect(value));
  Object.assign(console, { log, info: log, debug: log, dir, table, warn, error: warn, trace: warn });
}
