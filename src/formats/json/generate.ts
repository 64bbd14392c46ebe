import { toJsonMethodOf } from "../../deep/to-objects.js";
import { ArgumentError } from "../../errors.js";
import { overridesPrinter, printByOverride } from "../../subclassing/index.js";
import { checkOptions } from "../../values/calling/options.js";
import { isHashKind, isObject, kindOf, methodOf, type Kind } from "../../values/kind.js";
import { Trail } from "../../values/nesting/trail.js";
import { inspect, toS } from "../../values/printing/inspect.js";
import { isNil } from "../../values/scalars/nil.js";
import { isInteger } from "../../values/scalars/number.js";
import { snapshotEntries } from "../../values/views/entries.js";
import { jsonFloat } from "./float.js";

/** The options of `toJson`. */
export interface ToJsonOptions {
  /** With `true`, the layout of Ruby's `JSON.pretty_generate`. */
  pretty?: boolean;
}

function checkDistinctNames(flat: readonly unknown[]): void {
  const keysByName = new Map<string, unknown>();
  for (let i = 0; i < flat.length; i += 2) {
    const name = toS(flat[i]);
    if (keysByName.has(name)) {
      const keys = `${inspect(keysByName.get(name))} and ${inspect(flat[i])}`;
      throw new ArgumentError(`the keys ${keys} would both be ${inspect(name)} in JSON`);
    }
    keysByName.set(name, flat[i]);
  }
}

// eslint-disable-next-line no-control-regex -- JSON escapes these
const NEEDS_ESCAPE = /[\0-\x1f"\\\ud800-\udfff]/;

/** Most strings need no escape, and finding that out is faster than a call of `JSON.stringify`. */
function quoted(text: string): string {
  return NEEDS_ESCAPE.test(text) ? JSON.stringify(text) : `"${text}"`;
}

/** The length at which the pieces that `+=` has linked are made one string. */
const CHUNK = 8192;

/** Records repeat a few names. A hash with many more would only fill the memory. */
const MOST_LABELS = 512;

/** It leaves the work on characters to the engine's own code, which is fast on a script's first run too. */
class JsonWriter {
  private readonly trail = new Trail();
  private readonly labels = new Map<string, string>();
  private finished = "";
  private text = "";

  constructor(private readonly pretty: boolean) {}

  finish(): string {
    return this.finished + this.text;
  }

  /** `margin` is what starts a line at this depth; it is empty in the compact form. */
  write(value: unknown, margin: string): void {
    if (typeof value === "string") this.text += quoted(value);
    else if (isNil(value)) this.text += "null";
    else if (typeof value === "boolean" || isInteger(value)) this.text += value;
    else this.writeOther(value, kindOf(value), margin);
    if (this.text.length > CHUNK) this.flush();
  }

  private writeOther(value: unknown, kind: Kind, margin: string): void {
    if (typeof value === "number" || kind === "float") {
      if (!Number.isFinite(Number(value))) throw new ArgumentError(`${inspect(value)} not allowed in JSON`);
      this.text += jsonFloat(Number(value));
      return;
    }
    if (!isObject(value)) return this.write(toS(value), margin);
    if (overridesPrinter(value, kind, "toJSON", this.trail.depth))
      return printByOverride(value, "toJSON", [""], (answer) => this.write(answer, margin));
    this.trail.descend(value);
    if (isHashKind(kind)) this.object(value, kind, margin);
    else if (kind === "array" || kind === "typedArray") this.array(value as unknown[], margin);
    else if (kind === "sequence") this.array([...(value as Iterable<unknown>)], margin);
    else {
      const convert = toJsonMethodOf(value) ?? methodOf(value, "toHash");
      this.write(convert ? convert() : toS(value), margin);
    }
    this.trail.leave();
  }

  private array(items: ArrayLike<unknown>, margin: string): void {
    const inner = margin && `${margin}  `;
    let count = 0;
    for (; count < items.length; count++) {
      this.text += (count === 0 ? "[" : ",") + inner;
      this.write(items[count], inner);
    }
    this.text += count === 0 ? "[]" : `${margin}]`;
  }

  private object(hash: object, kind: Kind, margin: string): void {
    const entries = snapshotEntries(hash, kind);
    const inner = margin && `${margin}  `;
    let hasOnlyStrings = true;
    for (let i = 0; i < entries.length; i += 2) {
      hasOnlyStrings &&= typeof entries[i] === "string";
      this.text += (i === 0 ? "{" : ",") + inner + this.labelOf(toS(entries[i]));
      this.write(entries[i + 1], inner);
    }
    if (!hasOnlyStrings) checkDistinctNames(entries);
    this.text += entries.length === 0 ? "{}" : `${margin}}`;
  }

  private labelOf(name: string): string {
    let label = this.labels.get(name);
    if (label === undefined) {
      label = quoted(name) + (this.pretty ? ": " : ":");
      if (this.labels.size < MOST_LABELS) this.labels.set(name, label);
    }
    return label;
  }

  /** Reading a character makes V8 join the pieces, which it would otherwise have to keep and move until the end. */
  private flush(): void {
    this.text.charCodeAt(0);
    this.finished += this.text;
    this.text = "";
  }
}

/**
 * Ruby's `JSON.generate`, or `JSON.pretty_generate`. Two keys that become one name throw an `ArgumentError`.
 * @example
 * toJson([float(2), 2n ** 64n, sym("a")]); // => "[2.0,18446744073709551616,\"a\"]"
 */
export function toJson(value: unknown, options: ToJsonOptions = {}): string {
  checkOptions(options, ["pretty"]);
  const writer = new JsonWriter(Boolean(options.pretty));
  writer.write(value, options.pretty ? "\n" : "");
  return writer.finish();
}
