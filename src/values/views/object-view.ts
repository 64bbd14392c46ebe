import { inspect } from "../printing/inspect.js";
import type { PlainObject } from "../kind.js";
import { hasOwnKey, isPropertyName, ownKeys, setOwn, snapshotEntries } from "./entries.js";
import { ABSENT, NativeView } from "./view.js";

/** A plain object as a hash of its own enumerable properties. */
export class ObjectView extends NativeView {
  protected readonly object: PlainObject;

  constructor(object: object) {
    super();
    this.object = object as PlainObject;
  }

  /** An object keeps no count, so this reads all its keys. */
  get size(): number {
    return ownKeys(this.object).length;
  }

  get(key: unknown): unknown {
    return hasOwnKey(this.object, key) ? this.object[key] : ABSENT;
  }

  set(key: unknown, value: unknown): void {
    if (!isPropertyName(key)) {
      throw new TypeError(`a plain object cannot hold the key ${inspect(key)}; use a RubyHash`);
    }
    setOwn(this.object, key, value);
  }

  delete(key: unknown): void {
    if (isPropertyName(key)) delete this.object[key];
  }

  snapshot(): unknown[] {
    return snapshotEntries(this.object, "object");
  }
}

/** A plain object that this library has made. All its properties are enumerable, which is slow to ask. */
export class NewObjectView extends ObjectView {
  override get(key: unknown): unknown {
    return isPropertyName(key) && Object.hasOwn(this.object, key) ? this.object[key] : ABSENT;
  }
}
