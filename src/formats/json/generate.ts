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
import { TextBuilder } from "../text-builder.js";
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

const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = Array.from(
  '"\\,:[]{}',
  (mark) => mark.charCodeAt(0),
);

function needsEscape(unit: number): boolean {
  return unit < 0x20 || unit === QUOTE || unit === BACKSLASH || (unit >= 0xd800 && unit <= 0xdfff);
}

class JsonWriter {
  private readonly trail = new Trail();
  readonly out = new TextBuilder();

  constructor(private readonly pretty: boolean) {}

  /** `margin` is what starts a line at this depth; it is empty in the compact form. */
  write(value: unknown, margin: string): void {
    const { out } = this;
    if (typeof value === "string") return this.string(value);
    if (isNil(value)) return out.add("null");
    if (typeof value === "boolean" || isInteger(value)) return out.add(String(value));
    const kind = kindOf(value);
    if (typeof value === "number" || kind === "float") {
      if (!Number.isFinite(Number(value))) throw new ArgumentError(`${inspect(value)} not allowed in JSON`);
      return out.add(jsonFloat(Number(value)));
    }
    if (!isObject(value)) return this.string(toS(value));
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

  /** Most strings need no escape, and finding that out is faster than a call of `JSON.stringify`. */
  private string(text: string): void {
    const { out } = this;
    if (!out.addQuoted(text, QUOTE, needsEscape)) out.add(JSON.stringify(text));
  }

  private separate(mark: number, space: string): void {
    this.out.addUnit(mark);
    if (space !== "") this.out.add(space);
  }

  private array(items: ArrayLike<unknown>, margin: string): void {
    const { out } = this;
    if (items.length === 0) return out.add("[]");
    const inner = margin && `${margin}  `;
    for (let i = 0; i < items.length; i++) {
      this.separate(i === 0 ? OPEN_ARRAY : COMMA, inner);
      this.write(items[i], inner);
    }
    out.add(margin);
    out.addUnit(CLOSE_ARRAY);
  }

  private object(hash: object, kind: Kind, margin: string): void {
    const { out } = this;
    const entries = snapshotEntries(hash, kind);
    if (entries.length === 0) return out.add("{}");
    const inner = margin && `${margin}  `;
    let hasOnlyStrings = true;
    for (let i = 0; i < entries.length; i += 2) {
      hasOnlyStrings &&= typeof entries[i] === "string";
      this.separate(i === 0 ? OPEN_OBJECT : COMMA, inner);
      this.string(toS(entries[i]));
      this.separate(COLON, this.pretty ? " " : "");
      this.write(entries[i + 1], inner);
    }
    if (!hasOnlyStrings) checkDistinctNames(entries);
    out.add(margin);
    out.addUnit(CLOSE_OBJECT);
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
  return writer.out.finish();
}
