import { ArgumentError } from "../../errors.js";
import { shared } from "../../process-wide.js";
import {
  baseMethodOf,
  runAs,
  isRunning,
  overridesPrinter,
  printByOverride,
} from "../../subclassing/index.js";
import { className } from "../classes/class-name.js";
import { isClass } from "../classes/is-a.js";
import {
  isHashKind,
  isInstanceKind,
  isObject,
  isSetKind,
  kindOf,
  methodOf,
  SHOW_IN_NODE,
  type Kind,
  type PlainObject,
} from "../kind.js";
import { Trail } from "../nesting/trail.js";
import { isNil } from "../scalars/nil.js";
import { formatFloat, isInteger } from "../scalars/number.js";
import { symbolName } from "../scalars/symbol.js";
import { snapshotEntries } from "../views/entries.js";
import { inspectLabel, inspectString, inspectSymbol } from "./inspect-text.js";

/** The options of `inspect`. */
export interface InspectOptions {
  /** Whether hashes are written as Ruby 4.0 does (`"modern"`, the default), or as Ruby did up to 3.3. */
  style?: "modern" | "legacy";
}

// Module-wide, so that a cycle through a user's inspect() is seen too.
const trail = new Trail();

/** What holds while Node prints one of our values. */
export interface NodePrinter {
  /** Node's own way to print something. */
  show(value: object): string;
  /** A container's further items are only counted. */
  readonly mostItems: number;
}

export const node = shared<{ printer?: NodePrinter }>("printing in Node", () => ({}));

/** Whether a user's object or subclass says how Node is to print it. A `Buffer` does, but hides nothing by that. */
export function hasOwnNodeForm(value: object, kind: Kind): boolean {
  const method = (value as PlainObject)[SHOW_IN_NODE];
  if (typeof method !== "function" || kind === "typedArray" || isRunning(value, SHOW_IN_NODE)) return false;
  const ours = baseMethodOf(value, SHOW_IN_NODE);
  return ours === undefined ? methodOf(value, "inspect") === undefined : method !== ours;
}

export function moreItems(count: number): string {
  return `... ${count} more item${count > 1 ? "s" : ""}`;
}

/**
 * Ruby's `inspect`, for any value.
 * @example
 * inspect([null, sym("a"), float(1), { b: 2 }]); // => "[nil, :a, 1.0, {\"b\" => 2}]"
 */
export function inspect(value: unknown, options?: InspectOptions): string {
  const style = options?.style ?? "modern";
  if (style !== "modern" && style !== "legacy") {
    throw new ArgumentError(`unknown style: ${show(style, false)}. Valid styles are: "modern", "legacy"`);
  }
  return show(value, style === "legacy");
}

/** `inspect` for the library's own use. As inside a container, it obeys an override that is a field too. */
export function inspectNested(value: unknown): string {
  return hasOwnInspect(value) ? printByOverride(value, "inspect", [], String) : inspect(value);
}

/** Whether this is a hash or set that may be hiding some of its values. */
export function hasOwnInspect(value: unknown): value is object {
  return isObject(value) && overridesPrinter(value, kindOf(value), "inspect", 1);
}

function show(value: unknown, legacy: boolean): string {
  if (typeof value === "string") return inspectString(value);
  if (typeof value === "symbol") return inspectSymbol(value);
  if (typeof value === "number" && !isInteger(value)) return formatFloat(value);
  if (typeof value === "function") return isClass(value) ? value.name || "#<Class>" : "#<Proc>";
  if (!isObject(value)) return isNil(value) ? "nil" : String(value);

  const kind = kindOf(value);
  if (kind === "date") return showTime(value).replace(/\.?0* UTC/, " UTC");
  if (kind === "float" || kind === "regexp") return String(value);
  const { printer } = node;
  if (overridesPrinter(value, kind, "inspect", trail.depth + (printer ? 1 : 0)))
    return printByOverride(value, "inspect", legacy ? [{ style: "legacy" }] : [], String);
  if (printer !== undefined && hasOwnNodeForm(value, kind))
    return runAs(value, SHOW_IN_NODE, () => printer.show(value));
  const outer = trail.innermost;
  if (!trail.enter(value)) {
    return kind === "data" ? `#<data ${className(value)}:...>` : enclose(value, kind, "...", legacy);
  }
  try {
    const own = methodOf(value, "inspect");
    return own ? String(own()) : enclose(value, kind, showParts(value, kind, legacy).join(", "), legacy);
  } finally {
    trail.innermost = outer;
  }
}

/** What stands around the parts of an array, a hash or a set. */
export function bracketsOf(container: object, kind: Kind, legacy: boolean): [open: string, close: string] {
  if (!isSetKind(kind)) return kind === "array" ? ["[", "]"] : ["{", "}"];
  // Ruby 4.0 still prints a subclass of Set in the older form.
  const name = className(container);
  return legacy || name !== "Set" ? [`#<${name}: {`, "}>"] : ["Set[", "]"];
}

function enclose(value: object, kind: Kind, content: string, legacy: boolean): string {
  if (kind === "array" || isHashKind(kind) || isSetKind(kind))
    return bracketsOf(value, kind, legacy).join(content);
  if (value instanceof Error) {
    const message = `${value.message}`;
    return `#<${errorName(value)}:${message.includes("\n") ? inspectString(message) : ` ${message}`}>`;
  }
  return `#<${className(value)}${content && " "}${content}>`;
}

/** A subclass inherits `name` in JavaScript, so that counts only if it is set on the error or on its own class. */
function errorName(error: Error): string {
  const isNamed = Object.hasOwn(error, "name") || Object.hasOwn(Object.getPrototypeOf(error), "name");
  return (!isNamed && error.constructor.name) || error.name;
}

function showParts(value: object, kind: Kind, legacy: boolean): string[] {
  const isList = kind === "array" || kind === "typedArray";
  const entries = isList ? (value as unknown[]) : snapshotEntries(value, kind);
  const stride = isList ? 1 : 2;
  const end = (node.printer?.mostItems ?? Infinity) * stride;
  const parts: string[] = [];
  for (let i = 0; i < entries.length; i += stride) {
    if (i >= end) return [...parts, moreItems((entries.length - i) / stride)];
    const key = entries[i];
    if (isList || isSetKind(kind)) parts.push(show(key, legacy));
    else if (isInstanceKind(kind)) parts.push(`@${toS(key)}=${show(entries[i + 1], legacy)}`);
    else if (legacy) parts.push(`${show(key, legacy)}=>${show(entries[i + 1], legacy)}`);
    else parts.push(`${inspectLabel(key) ?? `${show(key, legacy)} =>`} ${show(entries[i + 1], legacy)}`);
  }
  return parts;
}

function showTime(date: object): string {
  const time = new Date(Number(date));
  return Number.isNaN(Number(time))
    ? "#<Time invalid>"
    : time.toISOString().replace("T", " ").replace("Z", " UTC");
}

/**
 * Ruby's `to_s`, for any value. Use it where Ruby interpolates: `String` would give `"null"` and `"Symbol(b)"`.
 * @example
 * [null, sym("b"), float(1), [1, null]].map(toS); // => ["", "b", "1.0", "[1, nil]"]
 */
export function toS(value: unknown): string {
  if (typeof value === "string") return value;
  if (typeof value === "symbol") return symbolName(value);
  if (isNil(value)) return "";
  const kind = kindOf(value);
  if (isObject(value) && kind === "date") return showTime(value).replace(/\.\d+/, "");
  if (value instanceof Error) return value.message;
  if (kind === "hash" || kind === "set") return String(value);
  const own = methodOf(value, "toString")?.();
  return typeof own === "string" && !own.startsWith("[object ") ? own : inspect(value);
}
