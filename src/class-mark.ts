// The ESM and CommonJS copies each have their own classes. A shared symbol tells that two of them are one.
import { sharedSymbol } from "./process-wide.js";

const MARK: unique symbol = sharedSymbol("mark");

interface Marked {
  readonly [MARK]?: symbol;
}

function markNamed(name: string): symbol {
  return sharedSymbol(`class.${name}`);
}

export function markClass(type: { readonly prototype: object }, name: string): void {
  const mark = markNamed(name);
  Object.defineProperty(type, MARK, { value: mark });
  Object.defineProperty(type.prototype, mark, { value: true });
}

/** The symbol that the instances of one of our classes have. A user's subclass has none of its own. */
export function markOf(type: object): symbol | undefined {
  return Object.hasOwn(type, MARK) ? (type as Marked)[MARK] : undefined;
}
