import { ArgumentError } from "../errors.js";
import { inspect, toS } from "../values/printing/inspect.js";
import { isObject, isSetKind, kindOf, type Kind } from "../values/kind.js";
import { narrowInteger } from "../values/scalars/number.js";
import { baseMethodOf, overridesPrinter, printByOverride } from "../values/classes/overrides.js";
import { symbolName } from "../values/scalars/symbol.js";
import { snapshotEntries } from "../values/views/entries.js";
import { ABSENT } from "../values/views/view.js";
import { Draft } from "./draft.js";
import { CycleKeepingRebuilder, Rebuilder } from "./rebuilder.js";

/** Gives each value the name that `to_s` gives its key. */
function fillByName(draft: Draft, source: object, convert: (value: unknown) => unknown): object {
  const entries = snapshotEntries(source);
  for (let i = 0; i < entries.length; i += 2) {
    const name = toS(entries[i]);
    if (draft.get(name) !== ABSENT) throw new ArgumentError(`two keys become the property ${inspect(name)}`);
    draft.set(name, convert(entries[i + 1]));
  }
  return draft.finish();
}

class ToObjects extends CycleKeepingRebuilder {
  protected rebuildHash(source: object): object {
    return fillByName(this.begin(Draft.into({})), source, (value) => this.rebuild(value));
  }
}

class ToJsonData extends Rebuilder {
  protected override enters(container: object, kind: Kind): boolean {
    return !hasNativeToJson(container, kind) && !overridesPrinter(container, kind, "toJSON", this.depth);
  }

  protected override rebuildLeaf(value: unknown): unknown {
    if (typeof value === "symbol") return symbolName(value);
    if (typeof value === "bigint") return narrowInteger(value);
    if (!isObject(value)) return value ?? null;
    const kind = kindOf(value);
    if (overridesPrinter(value, kind, "toJSON", this.depth))
      return printByOverride(value, "toJSON", [""], (answer) => this.rebuild(answer));
    return isSetKind(kind) && !hasNativeToJson(value, kind) ? this.rebuild(membersOf(value, kind)) : value;
  }

  protected rebuildHash(source: object): object {
    return fillByName(this.begin(Draft.into({})), source, (value) => this.rebuild(value));
  }
}

/** A subclass of `Map` or `Set` that has a `toJSON` is left for `JSON.stringify` to ask. */
function hasNativeToJson(container: object, kind: Kind): boolean {
  return (kind === "map" || kind === "nativeSet") && "toJSON" in container;
}

/** Our own iterator is avoided, since it does not work on the copy that Jest makes for a diff. */
function membersOf(set: object, kind: Kind): unknown[] {
  const members = set as Iterable<unknown>;
  if (members[Symbol.iterator] !== baseMethodOf(set, Symbol.iterator)) return [...members];
  return snapshotEntries(set, kind).filter((_part, at) => at % 2 === 0);
}

export function toPlainObject(hash: object): object {
  return fillByName(Draft.into({}), hash, (value) => value);
}

export function toPlainObjects(hash: object): unknown {
  return new ToObjects().rebuild(hash);
}

/** Converts what `JSON.stringify` would silently drop or empty: nil, symbols, maps and sets. */
export function toJsonData(value: unknown): unknown {
  return new ToJsonData().rebuild(value);
}
