import { make } from "../factories.js";
import { overridesPrinter, printByOverride } from "../subclassing/index.js";
import { Table } from "../table/table.js";
import { tryHash } from "../values/calling/coerce.js";
import { checkOptions } from "../values/calling/options.js";
import { isIterable, isObject, kindOf, methodOf, type Kind } from "../values/kind.js";
import { Trail } from "../values/nesting/trail.js";
import { toS } from "../values/printing/inspect.js";
import { isNil, isTruthy } from "../values/scalars/nil.js";
import { symbolToString } from "../values/scalars/symbol.js";
import { snapshotEntries } from "../values/views/entries.js";
import { viewOf } from "../values/views/view-of.js";
import { ABSENT } from "../values/views/view.js";
import { Draft } from "./draft.js";
import { Rebuilder } from "./rebuilder.js";
import { toJsonMethodOf } from "./to-objects.js";

/** The options of `asJson`. They apply at every depth. */
export interface AsJsonOptions {
  /** The key or keys to keep, in this order. With it, `except` has no effect. */
  only?: unknown;
  /** The key or keys to leave out. */
  except?: unknown;
  /** Means nothing to a hash. It is handed on to each `asJson` method of your own, as Rails hands it to models. */
  include?: unknown;
  /** Is handed on, as `include` is. */
  methods?: unknown;
  /** Is handed on, as `include` is. */
  root?: unknown;
}

function listOf(keys: unknown): readonly unknown[] {
  return isIterable(keys) ? [...keys] : [keys];
}

class AsJson extends Rebuilder {
  private standIn: unknown = undefined;
  private readonly only: readonly unknown[] | undefined;
  private readonly except: readonly unknown[];

  /** `objects` are those whose stand-ins are being converted. */
  constructor(
    private readonly options: AsJsonOptions | undefined,
    private readonly objects: Trail = new Trail(),
  ) {
    super();
    this.only = isTruthy(options?.only) ? listOf(options?.only) : undefined;
    this.except = isTruthy(options?.except) ? listOf(options?.except) : [];
  }

  protected override enters(container: object, kind: Kind): boolean {
    return !overridesPrinter(container, kind, "asJson", this.depth);
  }

  protected rebuildHash(source: object, kind: Kind): object {
    const draft = this.begin(Draft.into(kind === "object" ? {} : make.hash(new Table())));
    const entries = this.chosenEntries(source, kind);
    for (let i = 0; i < entries.length; i += 2) draft.set(toS(entries[i]), this.rebuild(entries[i + 1]));
    return draft.finish();
  }

  protected override rebuildLeaf(value: unknown): unknown {
    if (isNil(value)) return null;
    if (typeof value === "number") return Number.isFinite(value) ? value : null;
    if (typeof value === "symbol" || typeof value === "function") return toS(value);
    const kind = kindOf(value);
    if (!isObject(value) || kind === "float") return value;
    if (overridesPrinter(value, kind, "asJson", this.depth))
      return printByOverride(value, "asJson", [this.options], (answer) => this.rebuildAnswer(answer));
    const own = methodOf(value, "asJson");
    this.objects.descend(value);
    const converted = own ? this.rebuildAnswer(own(this.options)) : this.rebuildStandIn(value);
    this.objects.leave();
    return converted;
  }

  /** The method that gave it has had the options, and as in Rails they do not apply a second time. */
  private rebuildAnswer(answer: unknown): unknown {
    const converter = new AsJson(undefined, this.objects);
    converter.startDepth = this.depth;
    return converter.rebuild(answer);
  }

  private rebuildStandIn(value: object): unknown {
    this.standIn = standInFor(value);
    return this.rebuild(this.standIn);
  }

  private chosenEntries(source: object, kind: Kind): unknown[] {
    if (this.only === undefined && this.except.length === 0) return snapshotEntries(source, kind);
    const view = viewOf(source, kind);
    // An instance's properties may be named by symbols, as Ruby names attributes.
    const named = (keys: readonly unknown[]): readonly unknown[] =>
      source === this.standIn && kind === "object" ? keys.map(symbolToString) : keys;
    const chosen: unknown[] = [];
    if (this.only !== undefined) {
      for (const key of named(this.only)) {
        const value = view.get(key);
        if (value !== ABSENT) chosen.push(view.keyForm(key), value);
      }
      return chosen;
    }
    const unwanted = new Table();
    for (const key of named(this.except)) unwanted.set(view.keyForm(key), true);
    view.each((key, value) => unwanted.has(key) || chosen.push(key, value));
    return chosen;
  }
}

/** The hash, array or string that an object is written as. */
function standInFor(value: object): unknown {
  const kind = kindOf(value);
  if (kind === "date") return (value as Date).toJSON();
  if (kind === "regexp" || kind === "range" || value instanceof Error) return toS(value);
  if (kind === "sequence") return [...(value as Iterable<unknown>)];
  const convert = toJsonMethodOf(value);
  if (convert) return convert();
  return tryHash(value) ?? (isIterable(value) ? [...value] : { ...value });
}

/**
 * Rails' `as_json`: a copy of any value with only what JSON can hold. Keys, symbols and times become strings, sets
 * become arrays, and an instance is converted by way of its `asJson()`, its `toHash()` or its own properties.
 * @example
 * asJson([sym("a"), NaN, { id: 1, pin: 7 }], { except: "pin" }); // => ["a", nil, {"id" => 1}]
 */
export function asJson(value: unknown, options?: AsJsonOptions | null): unknown {
  if (!isNil(options)) checkOptions(options, ["only", "except", "include", "methods", "root"]);
  return new AsJson(options ?? undefined).rebuild(value);
}
