import { ArgumentError } from "../../errors.js";
import { className } from "../../values/classes/class-name.js";
import { inspect } from "../../values/printing/inspect.js";
import { isSetKind } from "../../values/kind.js";
import { checkOptions } from "../../values/calling/options.js";
import { prettyText, type PrettyStyle } from "../../values/printing/pretty.js";

/** The options of `prettyInspect`. */
export interface PrettyInspectOptions {
  /** The longest line that is left whole, 79 unless given. */
  width?: number;
}

/** Ruby's `pp` takes a hash apart even if its class has an `inspect`, but not a subclass of Set. */
const AS_PP: PrettyStyle = {
  enters: (container, kind) => !isSetKind(kind) || className(container) === "Set",
  paint: (text) => text,
  mostItems: Infinity,
};

/**
 * What Ruby's `pp` prints: `inspect`, broken into lines where it is too wide, with a final newline.
 * @example
 * prettyInspect({ a: [1, 2], b: 3 }, { width: 16 }); // => "{\"a\" => [1, 2],\n \"b\" => 3}\n"
 */
export function prettyInspect(value: unknown, options: PrettyInspectOptions = {}): string {
  checkOptions(options, ["width"]);
  const { width = 79 } = options;
  if (typeof width !== "number" || !(width >= 0)) {
    throw new ArgumentError(`invalid width: ${inspect(width)}. Valid values are numbers from 0 up`);
  }
  return `${prettyText(value, width, AS_PP)}\n`;
}
