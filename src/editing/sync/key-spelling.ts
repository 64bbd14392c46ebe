import { RubyHash } from "../../hash/index.js";
import { symbolOrStringFor } from "../../deep/record-id.js";
import { bareValue, SourceScalar } from "../data/source-scalar.js";

function twinOf(key: unknown): unknown {
  const name = bareValue(key);
  const hasTwin = typeof name === "string" || typeof name === "symbol";
  return hasTwin ? new SourceScalar(symbolOrStringFor(name)).asKeyOf() : key;
}

/** The hash with `:a` for `a`, or `a` for `:a`, wherever the model has only that. To I18n the two are one key. */
export function spelledLike(hash: RubyHash, model: RubyHash): RubyHash {
  const respelled = new RubyHash();
  for (const [key, value] of hash) {
    const twin = model.has(key) ? key : twinOf(key);
    const spelling = model.has(twin) && !hash.has(twin) ? twin : key;
    const inner = model.get(spelling);
    const areBranches = value instanceof RubyHash && inner instanceof RubyHash;
    respelled.set(spelling, areBranches ? spelledLike(value, inner) : value);
  }
  return respelled;
}
