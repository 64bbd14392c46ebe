import { kindOf } from "../values/kind.js";

/**
 * The property in which a hash keeps its default. Only a hash with a default has it, which keeps the others small.
 * It is a string for the same reason as `TABLE`.
 */
export const DEFAULT = "ruby-hash:default";

export interface Default {
  readonly value?: unknown;
  readonly proc?: { proc(hash: unknown, key: unknown): unknown }["proc"];
}

interface HasDefault {
  [DEFAULT]?: Default;
}

export function assignDefault<H extends HasDefault>(hash: H, given: Default | undefined): H {
  if (given !== undefined) hash[DEFAULT] = given;
  else if (hash[DEFAULT] !== undefined) delete hash[DEFAULT];
  return hash;
}

/** Gives `hash` the default of a hash of any kind. */
export function inheritDefault<H extends HasDefault>(hash: H, source: object): H {
  return assignDefault(hash, kindOf(source) === "hash" ? (source as HasDefault)[DEFAULT] : undefined);
}
