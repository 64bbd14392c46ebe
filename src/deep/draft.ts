import { ArgumentError } from "../errors.js";
import { make } from "../factories.js";
import { copyToTable } from "../table/convert.js";
import { RESULT, type ResultMaker, type TableOwner } from "../table/owner.js";
import { kindOf, type Kind } from "../values/kind.js";
import { inspect } from "../values/printing/inspect.js";
import { isPropertyName, snapshotEntries } from "../values/views/entries.js";
import { ExactMapView } from "../values/views/map-view.js";
import { NewObjectView } from "../values/views/object-view.js";
import { hasTwinKeys, twinKeyIn } from "../values/views/stored-view.js";
import { viewOf } from "../values/views/view-of.js";
import {
  ABSENT,
  converterOf,
  storageOf,
  TABLE,
  type Converter,
  type HashView,
} from "../values/views/view.js";

/** What a draft needs of a `RubyHash`. */
interface OwnHash extends ResultMaker {
  dup(): OwnHash;
}

/** A new hash of any kind, while it is being filled. */
export class Draft {
  /** A plain object is swapped for a `RubyHash` when it gets a key that it cannot hold. */
  private constructor(
    private hash: object,
    private kind: Kind,
    private view: HashView = kind === "object" ? new NewObjectView(hash) : viewOf(hash, kind),
    private readonly converter?: Converter,
  ) {}

  /** Fills a new `RubyHash`, converting as `model` does. */
  static convertingAs(model: object, hash: object): Draft {
    const converter = converterOf(model);
    return new Draft(hash, "hash", converter.over(storageOf(hash)), converter);
  }

  /** Fills a plain object or `RubyHash` that nobody else has yet. */
  static into(hash: object): Draft {
    return new Draft(hash, kindOf(hash));
  }

  /** Starts as a shallow copy, with the class, default and identity mode of `source`. */
  static copyOf(source: object, kind: Kind = kindOf(source)): Draft {
    if (kind === "hash") return Draft.convertingAs(source, duplicate(source as OwnHash));
    if (kind === "map") {
      const copy = new Map(source as Map<unknown, unknown>);
      return hasTwinKeys(viewOf(copy)) ? Draft.intoMap(copy) : new Draft(copy, kind);
    }
    const copy = Object.getPrototypeOf(source) ? { ...source } : Object.assign(Object.create(null), source);
    return new Draft(copy, kind);
  }

  /** Starts empty, and is otherwise what `dup` gives. */
  static emptyCopyOf(source: object, kind: Kind): Draft {
    if (kind !== "hash") return Draft.emptyNative(source, kind);
    const copy = duplicate(source as OwnHash);
    copy[TABLE].clear();
    return Draft.convertingAs(source, copy);
  }

  /** Starts empty, and is otherwise what `slice` gives. */
  static emptySliceOf(source: object, kind: Kind): Draft {
    if (kind !== "hash") return Draft.emptyNative(source, kind);
    const hash = source as OwnHash;
    return new Draft(hash[RESULT](hash[TABLE].blank(), "derived"), kind);
  }

  /** An empty `Map` or plain object, as `source` is. */
  static emptyNative(source: object, kind: Kind): Draft {
    if (kind === "map") return Draft.intoMap(new Map());
    return new Draft(Object.getPrototypeOf(source) ? {} : Object.create(null), kind);
  }

  private static intoMap(map: Map<unknown, unknown>): Draft {
    return new Draft(map, "map", new ExactMapView(map));
  }

  /** The hash as it is so far, for a cycle to point at. */
  get unfinished(): object {
    return this.hash;
  }

  /** Gets ready for the entries of another hash, so that none of them can overwrite its twin. */
  prepareFor(other: object, otherKind: Kind): void {
    if (otherKind !== "map" || this.view.comparesByIdentity) return;
    const twin = twinKeyIn(viewOf(other, otherKind));
    if (twin === ABSENT) return;
    if (this.kind !== "map") {
      throw new ArgumentError(
        `a Map has two keys equal to ${inspect(twin)}, and a RubyHash would keep only one; ` +
          "copy the Map into a hash that compares by identity first",
      );
    }
    this.view = new ExactMapView(this.hash as Map<unknown, unknown>);
  }

  /** Key, value, key, value, of another hash that is to be merged into this one. */
  incoming(other: object, otherKind: Kind): unknown[] {
    this.prepareFor(other, otherKind);
    return this.converter?.incoming(other).snapshot() ?? snapshotEntries(other, otherKind);
  }

  keyForm(key: unknown): unknown {
    return this.view.keyForm(key);
  }

  get(key: unknown): unknown {
    return this.view.get(key);
  }

  set(key: unknown, value: unknown): void {
    if (this.kind === "object" && !isPropertyName(key)) {
      this.hash = make.hash(copyToTable(this.hash));
      this.kind = "hash";
      this.view = viewOf(this.hash);
    }
    this.view.set(key, value);
  }

  /** Sets an entry that comes from a hash of the same class, and so has been converted once already. */
  restore(key: unknown, value: unknown): void {
    if (this.kind === "hash") (this.hash as OwnHash)[TABLE].set(key, value);
    else this.set(key, value);
  }

  delete(key: unknown): void {
    this.view.delete(key);
  }

  finish(): object {
    if (this.kind === "hash") (this.hash as OwnHash)[TABLE].closeHoles();
    return this.hash;
  }
}

/** A subclass's `dup` is the one to copy its private state. One that gives the hash itself is no copy. */
function duplicate(hash: OwnHash): TableOwner {
  const copy = hash.dup();
  return copy === hash ? hash[RESULT](hash[TABLE].copy(), "copy") : copy;
}
