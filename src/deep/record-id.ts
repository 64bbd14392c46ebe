import { isHashKind, isObject, kindOf } from "../values/kind.js";
import { stringToSymbol, symbolToString } from "../values/scalars/symbol.js";
import { viewOf } from "../values/views/view-of.js";
import { ABSENT, type HashView } from "../values/views/view.js";

/** `:a` for `"a"`, and `"a"` for `:a`. */
export function symbolOrStringFor(key: unknown): unknown {
  return typeof key === "string" ? stringToSymbol(key) : symbolToString(key);
}

/** The keys that `by` names, or none if it is a function. */
export function keysNamed(by: unknown): readonly unknown[] {
  return Array.isArray(by) ? by : typeof by === "function" ? [] : [by];
}

/** Gives what a record is matched by, or `ABSENT` if it is no hash, lacks a key, or the function answers nil. */
export function recordIdentifier(by: unknown, indifferent: boolean): (record: unknown) => unknown {
  const keys = keysNamed(by);
  const read = (view: HashView, key: unknown): unknown => {
    const value = view.get(key);
    return value === ABSENT && indifferent ? view.get(symbolOrStringFor(key)) : value;
  };
  return (record) => {
    const kind = kindOf(record);
    if (!isObject(record) || !isHashKind(kind)) return ABSENT;
    if (typeof by === "function") return by(record) ?? ABSENT;
    const view = viewOf(record, kind);
    if (keys.length === 1) return read(view, keys[0]);
    const values = keys.map((key) => read(view, key));
    return values.includes(ABSENT) ? ABSENT : values;
  };
}
