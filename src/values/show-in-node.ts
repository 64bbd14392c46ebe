/** The method that Node's `console.log` and REPL print a value with. */
export const SHOW_IN_NODE: unique symbol = Symbol.for("nodejs.util.inspect.custom");
