import { ArgumentError } from "../errors.js";
import { baseMethodOf, overridesPrinter, printByOverride } from "../subclassing/index.js";
import { isObject, isSetKind, kindOf, methodOf, type Kind, type PlainObject } from "../values/kind.js";
import { inspect, toS } from "../values/printing/inspect.js";
import { narrowInteger } from "../values/scalars/number.js";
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

/**
 * `JSON.stringify` sees only what each `toJSON` gives, and would follow a cycle of new objects for ever. So a cycle
 * through a `Data` stays one here, for it to refuse, or for a replacer to cut.
 */
class DataToJsonData extends ToJsonData {
  private readonly standIns = new Map<object, object>();

  /** The result has the class, which test runners print, and is not to be converted a second time. */
  convert(data: object): object {
    const known = this.standIns.get(data);
    if (known !== undefined) return known;
    const standIn: object = Object.create(Object.getPrototypeOf(data), { toJSON: { configurable: true } });
    this.standIns.set(data, standIn);
    return Object.defineProperties(standIn, Object.getOwnPropertyDescriptors(this.rebuild({ ...data })));
  }

  protected override closeCycle(unfinished: object): object {
    this.sharesResults = true;
    return unfinished;
  }

  protected override rebuildLeaf(value: unknown): unknown {
    // A Data is frozen from the start, so any cycle also passes through another container.
    const mayCloseCycle = this.depth > 1 && isObject(value) && kindOf(value) === "data";
    return mayCloseCycle && !toJsonMethodOf(value) ? this.convert(value) : super.rebuildLeaf(value);
  }
}

/** A native container that has a `toJSON` is left for `JSON.stringify` to ask. */
function hasNativeToJson(container: object, kind: Kind): boolean {
  return kind !== "hash" && kind !== "set" && typeof (container as PlainObject).toJSON === "function";
}

/** An instance's `toJSON`, unless it is the one that every `Data` has, which serves `JSON.stringify` alone. */
export function toJsonMethodOf(value: object): (() => unknown) | undefined {
  const isOurs = (value as PlainObject).toJSON === baseMethodOf(value, "toJSON");
  return isOurs ? undefined : methodOf(value, "toJSON");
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

export function dataToJsonData(data: object): object {
  const standIn = new DataToJsonData().convert(data);
  // The Data itself lets JSON.stringify see a cycle through a member's toJSON too.
  return Object.entries(standIn).every(([name, value]) => value === Reflect.get(data, name)) ? data : standIn;
}
