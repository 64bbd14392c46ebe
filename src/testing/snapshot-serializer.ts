import { inspectLabel } from "../values/printing/inspect-text.js";
import { inspect } from "../values/printing/inspect.js";
import { isHashKind, isObject, isSetKind, kindOf } from "../values/kind.js";
import { Trail } from "../values/nesting/trail.js";
import { snapshotEntries } from "../values/views/entries.js";

/** What a runner's `addSnapshotSerializer` takes. */
export interface SnapshotSerializer {
  test(value: unknown): boolean;
  serialize(value: unknown, config: { indent: string }, indentation: string): string;
}

class Printer {
  private readonly trail = new Trail();

  constructor(private readonly indent: string) {}

  print(value: unknown, margin: string): string {
    const kind = kindOf(value);
    if (!isObject(value) || !(kind === "array" || isHashKind(kind) || isSetKind(kind))) return inspect(value);
    const [open, close] = isHashKind(kind) ? ["{", "}"] : [kind === "array" ? "[" : "Set[", "]"];
    if (!this.trail.enter(value)) return `${open}...${close}`;
    const inner = margin + this.indent;
    const lines = isHashKind(kind)
      ? this.entryLines(value, inner)
      : Array.from(value as Iterable<unknown>, (item) => this.print(item, inner));
    this.trail.leave();
    if (lines.length === 0) return open + close;
    return `${open}\n${lines.map((line) => `${inner}${line},\n`).join("")}${margin}${close}`;
  }

  private entryLines(hash: object, margin: string): string[] {
    const entries = snapshotEntries(hash);
    const lines: string[] = [];
    for (let i = 0; i < entries.length; i += 2) {
      lines.push(
        `${inspectLabel(entries[i]) ?? `${inspect(entries[i])} =>`} ${this.print(entries[i + 1], margin)}`,
      );
    }
    return lines;
  }
}

/**
 * For `expect.addSnapshotSerializer` in Jest and Vitest. It prints hashes and sets in Ruby's form, with an entry on
 * each line. It also prints ranges, `Data` objects and whole Floats as Ruby does.
 * @example
 * snapshotSerializer.serialize(RubyHash.of(sym("a"), 1), { indent: "  " }, ""); // => "{\n  a: 1,\n}"
 */
export const snapshotSerializer: SnapshotSerializer = {
  test: (value) => ["hash", "set", "float", "range", "data"].includes(kindOf(value)),
  serialize: (value, config, indentation) => new Printer(config.indent).print(value, indentation),
};
