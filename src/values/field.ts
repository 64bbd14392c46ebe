import { className } from "./class-name.js";
import { toInteger } from "./coerce.js";
import { isPropertyName } from "./entries.js";
import { isContainer, isHashKind, isObject, kindOf, methodOf, type PlainObject } from "./kind.js";
import { isNil } from "./nil.js";
import { viewOf } from "./view-of.js";
import { ABSENT } from "./view.js";

/** Ruby's `container[key]`, defaults included. An instance of a class gives its property. */
export function fieldOf(container: unknown, key: unknown): unknown {
  if (Array.isArray(container)) return container.at(toInteger(key));
  const kind = kindOf(container);
  if (kind === "hash") return (container as Map<unknown, unknown>).get(key);
  if (kind === "instance") return isPropertyName(key) ? (container as PlainObject)[key] : undefined;
  if (!isObject(container) || !isHashKind(kind))
    throw new TypeError(`${className(container)} does not have #[] method`);
  const value = viewOf(container, kind).get(key);
  return value === ABSENT ? undefined : value;
}

/** Ruby's `dig`, from any value that can be dug into. */
export function dig(start: unknown, path: readonly unknown[]): unknown {
  let value = start;
  for (let i = 0; i < path.length; i++) {
    if (isNil(value)) return undefined;
    const own = methodOf(value, "dig");
    if (own) return own(...path.slice(i));
    if (!isContainer(value)) throw new TypeError(`${className(value)} does not have #dig method`);
    value = fieldOf(value, path[i]);
  }
  return value;
}
