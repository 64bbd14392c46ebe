type Method = (...args: unknown[]) => unknown;

function defineMethod(target: object, name: string, method: Method): void {
  Object.defineProperty(target, name, { value: method, writable: true, configurable: true });
}

/** Gives methods their other names. Each forwards through `this`, so that it follows a subclass's override. */
export function defineSpellings<T extends object>(
  target: T,
  spellings: { [Name in keyof T]?: string },
): void {
  for (const [name, others] of Object.entries<string | undefined>(spellings)) {
    for (const spelling of others?.split(" ") ?? []) {
      defineMethod(target, spelling, function (this: Record<string, Method>, ...args) {
        return this[name](...args);
      });
    }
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
