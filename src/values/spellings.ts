type Method = (...args: unknown[]) => unknown;

function defineMethod(target: object, name: string, method: Method): void {
  Object.defineProperty(target, name, { value: method, writable: true, configurable: true });
}

/** Gives a method another name. It calls through `this`, so that it follows a subclass's override. */
export function forward(target: object, spelling: string, name: string): void {
  defineMethod(target, spelling, function (this: Record<string, Method>, ...args) {
    return this[name](...args);
  });
}

function regularSpelling(name: string): string {
  return name.replace(/InPlace$/, "!").replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
}

/** The classes whose methods have their spellings already. */
const covered = new Set<object>([Object.prototype]);

/**
 * Gives the methods of a class, and of its bases that have none yet, their Ruby spellings. `selectInPlace` gets
 * `select!` and `eachKey` gets `each_key`, unless `irregular` lists a method's names, separated by spaces.
 */
export function defineSpellings<T extends object>(
  target: T,
  irregular: { [Name in keyof T]?: string },
): void {
  const spellings: Record<string, string | undefined> = {};
  for (let layer = target; !covered.has(layer); layer = Object.getPrototypeOf(layer)) {
    covered.add(layer);
    for (const name of Object.getOwnPropertyNames(layer)) spellings[name] = regularSpelling(name);
  }
  for (const [name, names] of Object.entries({ ...spellings, ...irregular })) {
    for (const spelling of names?.split(" ") ?? [])
      if (spelling && spelling !== name) forward(target, spelling, name);
  }
}

/** Gives a setter its Ruby spelling, which returns the value where the setter returns the receiver. */
export function defineAssignment<T extends object>(
  target: T,
  spelling: string,
  setter: keyof T & string,
): void {
  defineMethod(target, spelling, function (this: Record<string, Method>, value) {
    this[setter](value);
    return value;
  });
}

/** The irregular spellings that hashes and sets share. */
export const CONTAINER_SPELLINGS = {
  toJSON: "",
  equals: "==",
  eql: "eql?",
  hashCode: "hash",
  isEmpty: "empty?",
  isFrozen: "frozen?",
  toString: "to_s",
  toArray: "to_a",
  selectInPlace: "select! filter! filterInPlace",
  comparesByIdentity: "compare_by_identity?",
};
