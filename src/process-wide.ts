// What the ESM and CommonJS copies of this library must agree on.

const store = ((globalThis as Record<symbol, Map<string, unknown> | undefined>)[
  Symbol.for("ruby-hash.shared")
] ??= new Map());

/** The one value of this name in the process. The first copy to ask creates it. */
export function shared<T>(name: string, create: () => T): T {
  if (!store.has(name)) store.set(name, create());
  return store.get(name) as T;
}

/** A marker. It is not a registered symbol, since those are Ruby's symbols, which users make from untrusted text. */
export function sharedSymbol<S extends symbol>(name: string): S {
  return shared(name, () => Symbol(`ruby-hash.${name}`) as S);
}
