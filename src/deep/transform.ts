import { ArgumentError } from "../errors.js";
import { make } from "../factories.js";
import { Table } from "../table/table.js";
import { ABSENT } from "../values/entries.js";
import { inspect, toText } from "../values/inspect.js";
import { isSetKind, kindOf, type Kind } from "../values/kind.js";
import { narrowInteger } from "../values/number.js";
import { symbolName } from "../values/symbol.js";
import { Draft } from "./draft.js";
import { Rebuilder, type Rules } from "./rebuilder.js";

/** An empty hash that is otherwise what `dup` gives. */
export function openTwin(source: object, kind: Kind): Draft {
  return Draft.emptyLike(source, kind, (hash) => hash.dup().clear());
}

/** An empty hash that is otherwise what `slice` gives. */
export function openPart(source: object, kind: Kind): Draft {
  return Draft.emptyLike(source, kind, (hash) => hash.slice());
}

export function deepDup<T>(value: T): T {
  return new Rebuilder({ blankFor: openTwin, keepsCycles: true, rebuildsKeys: true }).rebuild(value) as T;
}

export function deepTransformKeys(hash: object, transform: (key: unknown) => unknown): object {
  const rules: Rules = {
    blankFor: (source, kind) => Draft.emptyLike(source, kind, () => make.hash(new Table())),
    key: (key) => transform(key),
  };
  return new Rebuilder(rules).rebuild(hash) as object;
}

export function deepTransformValues(hash: object, transform: (value: unknown) => unknown): object {
  return new Rebuilder({ blankFor: openPart, onLeaf: (value) => transform(value) }).rebuild(hash) as object;
}

/** Fills `root` from `source`. Each hash inside becomes the `RubyHash` that `rules` open. */
export function convertInto(root: object, source: object, rules: Rules): void {
  const blankFor: Rules["blankFor"] = (hash, kind) =>
    hash === source ? Draft.into(root) : rules.blankFor(hash, kind);
  new Rebuilder({ ...rules, blankFor, keepsCycles: true }).rebuild(source);
}

const TO_OBJECTS: Rules = {
  blankFor: () => Draft.into({}),
  key(key, draft) {
    const name = toText(key);
    if (draft.get(name) === ABSENT) return name;
    throw new ArgumentError(`two keys become the property ${inspect(name)}`);
  },
};

export function toPlainObject(hash: object, deep: boolean): unknown {
  let entered = 0;
  const skip = (source: object): unknown => (deep || entered++ === 0 ? undefined : source);
  return new Rebuilder({ ...TO_OBJECTS, keepsCycles: true, skip }).rebuild(hash);
}

/** Converts what `JSON.stringify` would silently drop or empty: nil, symbols, maps and sets. */
export function toJsonData(value: unknown): unknown {
  const onLeaf = (item: unknown, depth: number): unknown => {
    if (typeof item === "symbol") return symbolName(item);
    if (typeof item === "bigint") return narrowInteger(item);
    return isSetKind(kindOf(item))
      ? rebuilder.rebuild([...(item as Iterable<unknown>)], depth)
      : (item ?? null);
  };
  const rebuilder = new Rebuilder({ ...TO_OBJECTS, onLeaf });
  return rebuilder.rebuild(value);
}
