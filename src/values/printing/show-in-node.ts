// What `console.log` and the REPL print for one of our values.
import { runAs } from "../../subclassing/index.js";
import { className } from "../classes/class-name.js";
import { isObject, kindOf, SHOW_IN_NODE } from "../kind.js";
import { isNil } from "../scalars/nil.js";
import { hasOwnInspect, hasOwnNodeForm, inspect, node } from "./inspect.js";
import { prettyText, type PrettyStyle } from "./pretty.js";

/** The part of Node's options that applies. */
interface NodeOptions {
  readonly colors?: boolean;
  readonly breakLength?: number;
  readonly maxArrayLength?: number | null;
  stylize?(text: string, style: string): string;
}

/** What Node passes to a `SHOW_IN_NODE` method. Other callers may pass less. */
export type NodeArguments = [
  depth?: number,
  options?: NodeOptions,
  inspectInNode?: (value: object, options?: NodeOptions) => string,
];

/** It is what `inspect` gives, on one line, unless Node asks for colours: then a person is reading, at a terminal. */
export function showInNode(value: object, [, options = {}, inspectInNode]: NodeArguments): string {
  const outer = node.printer;
  const mostItems = options.colors ? (options.maxArrayLength ?? Infinity) : Infinity;
  node.printer = { show: (inner) => inspectInNode?.(inner, options) ?? `#<${className(inner)}>`, mostItems };
  try {
    return runAs(value, SHOW_IN_NODE, () =>
      options.colors
        ? prettyText(value, (options.breakLength ?? 80) - 1, terminalStyle(options, mostItems))
        : inspect(value),
    );
  } finally {
    node.printer = outer;
  }
}

function terminalStyle(options: NodeOptions, mostItems: number): PrettyStyle {
  return {
    enters: (container, kind) => !hasOwnInspect(container) && !hasOwnNodeForm(container, kind),
    paint(text, value) {
      const style = nodeStyleOf(value);
      return (style && options.stylize?.(text, style)) ?? text;
    },
    mostItems,
  };
}

/** A name in Node's `util.inspect.styles`. */
function nodeStyleOf(value: unknown): string | undefined {
  if (isNil(value)) return "null";
  if (!isObject(value)) return typeof value === "function" ? "special" : typeof value;
  const kind = kindOf(value);
  if (kind === "float") return "number";
  return kind === "date" || kind === "regexp" ? kind : undefined;
}
