import { ArgumentError } from "../../errors.js";
import { snapshotEntries } from "../../values/entries.js";
import { inspect, toS } from "../../values/inspect.js";
import { isHashKind, isObject, kindOf, methodOf, type Kind } from "../../values/kind.js";
import { isNil } from "../../values/nil.js";
import { isInteger } from "../../values/number.js";
import { Trail } from "../../values/trail.js";
import { checkOptions } from "../../values/options.js";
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

class JsonWriter {
  private readonly trail = new Trail();

  constructor(private readonly pretty: boolean) {}

  /** `margin` is what starts a line at this depth; it is empty in the compact form. */
  write(value: unknown, margin: string): string {
    if (typeof value === "string") return JSON.stringify(value);
    if (isNil(value)) return "null";
    if (typeof value === "boolean" || isInteger(value)) return String(value);
    const kind = kindOf(value);
    if (typeof value === "number" || kind === "float") {
      if (Number.isFinite(Number(value))) return jsonFloat(Number(value));
      throw new ArgumentError(`${inspect(value)} not allowed in JSON`);
    }
    if (!isObject(value)) return JSON.stringify(toS(value));
    this.trail.descend(value);
    let json: string;
    if (isHashKind(kind)) json = this.object(value, kind, margin);
    else if (kind === "array" || kind === "typedArray") json = this.array(value as unknown[], margin);
    else {
      const convert = methodOf(value, "toJSON") ?? methodOf(value, "toHash");
      json = this.write(convert ? convert() : toS(value), margin);
    }
    this.trail.leave();
    return json;
  }

  private array(items: ArrayLike<unknown>, margin: string): string {
    const inner = margin && `${margin}  `;
    let json = "[";
    for (let i = 0; i < items.length; i++) json += (i > 0 ? "," : "") + inner + this.write(items[i], inner);
    return items.length === 0 ? "[]" : `${json}${margin}]`;
  }

  private object(hash: object, kind: Kind, margin: string): string {
    const flat = snapshotEntries(hash, kind);
    const inner = margin && `${margin}  `;
    const colon = this.pretty ? ": " : ":";
    let json = "{";
    let hasOnlyStrings = true;
    for (let i = 0; i < flat.length; i += 2) {
      hasOnlyStrings &&= typeof flat[i] === "string";
      json += (i > 0 ? "," : "") + inner + JSON.stringify(toS(flat[i])) + colon;
      json += this.write(flat[i + 1], inner);
    }
    if (!hasOnlyStrings) checkDistinctNames(flat);
    return flat.length === 0 ? "{}" : `${json}${margin}}`;
  }
}

/**
 * Ruby's `JSON.generate`, or `JSON.pretty_generate`. Two keys that become one name throw an `ArgumentError`.
 * @example
 * toJson([float(2), 2n ** 64n, sym("a")]); // => "[2.0,18446744073709551616,\"a\"]"
 */
export function toJson(value: unknown, options: ToJsonOptions = {}): string {
  checkOptions(options, ["pretty"]);
  return new JsonWriter(Boolean(options.pretty)).write(value, options.pretty ? "\n" : "");
}
