/**
 * Node's REPL completes names from an object's four nearest prototypes only, and our classes are longer chains, with
 * a topic to a link. So this repeats on a prototype each named member that it inherits.
 */
export function offerInheritedMembers(prototype: object): void {
  let layer: object = Object.getPrototypeOf(prototype);
  for (; layer !== Object.prototype; layer = Object.getPrototypeOf(layer)) {
    // This runs at start-up, where `for...of` would allocate enough to set off a garbage collection.
    Object.getOwnPropertyNames(layer).forEach((name) => {
      if (!Object.hasOwn(prototype, name))
        Object.defineProperty(prototype, name, Object.getOwnPropertyDescriptor(layer, name)!);
    });
  }
}
