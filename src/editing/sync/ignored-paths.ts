import { RubyHash } from "../../hash/index.js";
import { inspect } from "../../values/printing/inspect.js";

/** What is left of a dotted pattern after a key, or `undefined` if it does not start with that key. */
function patternBelow(pattern: string, key: string): string | undefined {
  // The key is compared as a whole, because it may have dots of its own.
  const first = ["*", key].find((name) => pattern === name || pattern.startsWith(`${name}.`));
  return first === undefined ? undefined : pattern.slice(first.length + 1);
}

/** The hash without what the patterns name. A branch that has lost all of its keys goes too. */
export function withoutPaths(hash: RubyHash, patterns: readonly string[]): RubyHash {
  if (patterns.length === 0) return hash;
  const kept = new RubyHash();
  for (const [key, value] of hash) {
    const below = patterns.flatMap((pattern) => patternBelow(pattern, inspect(key)) ?? []);
    if (below.includes("")) continue;
    const rest = value instanceof RubyHash && value.size > 0 ? withoutPaths(value, below) : undefined;
    if (rest?.size !== 0) kept.set(key, rest ?? value);
  }
  return kept;
}
