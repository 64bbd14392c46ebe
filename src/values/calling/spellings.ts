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
  // This runs at start-up, where `for...of` would allocate enough to set off a garbage collection.
  const spell = (name: string, spelling: string): void => {
    if (spelling && spelling !== name) forward(target, spelling, name);
  };
  for (let layer = target; !covered.has(layer); layer = Object.getPrototypeOf(layer)) {
    covered.add(layer);
    Object.getOwnPropertyNames(layer).forEach((name) => {
      if (!Object.hasOwn(irregular, name)) spell(name, regularSpelling(name));
    });
  }
  Object.keys(irregular).forEach((name) =>
    irregular[name as keyof T]?.split(" ").forEach((spelling) => spell(name, spelling)),
  );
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
