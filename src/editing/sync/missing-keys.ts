import { RubyHash } from "../../hash/index.js";
import { inspect } from "../../values/printing/inspect.js";
import { SourceScalar } from "../data/source-scalar.js";

export function isBranch(value: unknown): value is RubyHash {
  return value instanceof RubyHash && value.size > 0;
}

/** Whether keys can go under a value: it is a hash, or nothing was written after its key. */
export function hasRoom(value: unknown): boolean {
  return value instanceof RubyHash || (value instanceof SourceScalar && value.isEmpty);
}

export function entriesOf(value: unknown): RubyHash {
  return value instanceof RubyHash ? value : new RubyHash();
}

/** What the target lacks, as dotted paths. */
export class MissingKeys {
  /** The source's leaves that can be added. */
  readonly paths: string[] = [];
  /** Where the source has keys, and the target a value that leaves no room for them. */
  readonly blocked: string[] = [];

  constructor(source: RubyHash, target: RubyHash) {
    this.collect(source, target, "");
  }

  private collect(source: RubyHash, target: RubyHash, prefix: string): void {
    for (const [key, theirs] of source) {
      const path = prefix + inspect(key);
      const mine = target.get(key);
      if (!isBranch(theirs)) {
        if (mine === undefined) this.paths.push(path);
      } else if (mine === undefined || hasRoom(mine)) this.collect(theirs, entriesOf(mine), `${path}.`);
      else this.blocked.push(path);
    }
  }
}

/** The target's value with what it lacks, or the very same value if it lacks nothing. */
export function filled(mine: unknown, theirs: unknown): unknown {
  if (mine === undefined) return theirs;
  if (!isBranch(theirs) || !hasRoom(mine)) return mine;
  const entries = entriesOf(mine);
  let copy: RubyHash | undefined;
  for (const [key, value] of theirs) {
    const old = entries.get(key);
    const complete = filled(old, value);
    if (complete !== old) (copy ??= new RubyHash(entries)).set(key, complete);
  }
  return copy ?? mine;
}
