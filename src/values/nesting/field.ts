import { className } from "../classes/class-name.js";
import { toInteger } from "../calling/coerce.js";
import { isHashKind, isInstanceKind, isObject, kindOf, type PlainObject } from "../kind.js";
import { symbolToString } from "../scalars/symbol.js";
import { isPropertyName } from "../views/entries.js";
import { viewOf } from "../views/view-of.js";
import { ABSENT } from "../views/view.js";

/** Ruby names an object's attribute by a symbol, where JS has a string. */
export function propertyFor(instance: object, key: string | symbol): string | symbol {
  return key in instance ? key : symbolToString(key);
}

/** Ruby's `container[key]`, defaults included. An instance of a class gives its property. */
export function fieldOf(container: unknown, key: unknown): unknown {
  if (Array.isArray(container)) return container.at(toInteger(key));
  const kind = kindOf(container);
  if (kind === "hash") return (container as Map<unknown, unknown>).get(key);
  if (isInstanceKind(kind))
    return isPropertyName(key)
      ? (container as PlainObject)[propertyFor(container as object, key)]
      : undefined;
  if (!isObject(container) || !isHashKind(kind))
    throw new TypeError(`${className(container)} does not have #[] method`);
  const value = viewOf(container, kind).get(key);
  return value === ABSENT ? undefined : value;
}
