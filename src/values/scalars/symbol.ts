/**
 * The Ruby symbol with this name, which is `Symbol.for(name)`.
 * @example
 * sym("a"); // => :a
 */
export function sym(name: string): symbol {
  return Symbol.for(name);
}

export function symbolName(symbol: symbol): string {
  return symbol.description ?? "";
}

/** The name of a symbol made by `sym`. Any other value, a private JS symbol too, comes back as it is. */
export function symbolToString<T>(value: T): T | string {
  return typeof value === "symbol" ? (Symbol.keyFor(value) ?? value) : value;
}

export function stringToSymbol<T>(value: T): T | symbol {
  return typeof value === "string" ? Symbol.for(value) : value;
}
