import { firstDifference, type ScalarTest } from "./difference.js";
import { dotted } from "../data/source-data.js";

/** An edit that is not made, because it would be wrong or could be. */
export class Refusal extends Error {
  constructor(reason: string) {
    super(`nothing was changed, because ${reason}`);
  }
}

/** Reads an edited text, and refuses it unless it has the wanted value. */
export function prove<Read extends { hash: unknown }>(
  read: () => Read,
  wanted: unknown,
  test?: ScalarTest,
): Read {
  let result: Read;
  try {
    result = read();
  } catch (error) {
    throw new Refusal(`the result would not be valid (${error instanceof Error ? error.message : error})`);
  }
  const path = firstDifference(wanted, result.hash, test);
  if (path) throw new Refusal(`${dotted(path)} would have another value`);
  return result;
}
