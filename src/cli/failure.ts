import { getSystemErrorMap } from "node:util";
import { describePosition, type Position } from "../formats/reading.js";

/** Writes one line to standard error, whatever the message quotes. */
export function report(message: string): void {
  const line = message.replace(/\p{Cc}/gu, (char) => JSON.stringify(char).slice(1, -1));
  process.stderr.write(`ruby-hash: ${line}\n`);
}

/** For a note that may be about many paths. */
export function listed(paths: readonly string[]): string {
  return paths.slice(0, 3).join(", ") + (paths.length > 3 ? ` and ${paths.length - 3} more` : "");
}

export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error instanceof RangeError && error.message === "Invalid string length")
    return "with its aliases expanded, the result would be longer than the longest text that Node can hold";
  const { errno } = error as NodeJS.ErrnoException;
  return (errno !== undefined && getSystemErrorMap().get(errno)?.[1]) || error.message;
}

export function usageError(cause: string): Error {
  return new Error(`${cause} (see ruby-hash --help)`);
}

function hasPosition(error: unknown): error is Error & Position {
  return error instanceof Error && "line" in error && "column" in error;
}

/** The same error as `file:line:column: cause`, which editors and terminals can follow. */
export function inFile(name: string, error: unknown): Error {
  if (!hasPosition(error)) return new Error(`${name}: ${reasonOf(error)}`);
  const cause = error.message.slice(0, -describePosition(error).length);
  return new Error(`${name}:${error.line}:${error.column}: ${cause}`);
}

/** Runs an action, and names the file in its error. */
export function within<T>(name: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw inFile(name, error);
  }
}
