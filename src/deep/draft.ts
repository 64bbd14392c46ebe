import { make } from "../factories.js";
import type { RubyHash } from "../hash/ruby-hash.js";
import { tableOf } from "../table/convert.js";
import { Table } from "../table/table.js";
import { ABSENT, hasOwnKey, isPropertyName, setOwn, viewOf, type HashView } from "../values/entries.js";
import { kindOf, type Kind, type PlainObject } from "../values/kind.js";

/** A hash under construction: a plain object, a `Map` or a `RubyHash`, behind one set of operations. */
export class Draft {
  /** The hash itself. A plain object is swapped for a `RubyHash` when it gets a key that it cannot hold. */
  built: object;
  /** Where the entries go, unless `built` is a plain object. A `Map` is filled from here at the end. */
  private view: HashView | undefined;

  private constructor(hash: object, view?: HashView) {
    this.built = hash;
    this.view = view;
  }

  /** Writes into a new plain object or `RubyHash`. */
  static into(hash: object): Draft {
    return new Draft(hash, kindOf(hash) === "hash" ? viewOf(hash) : undefined);
  }

  /** Starts as a shallow copy, with the class, default and identity mode of `source`. */
  static copyOf(source: object, kind: Kind = kindOf(source)): Draft {
    if (kind === "hash") return Draft.into((source as RubyHash).dup());
    if (kind === "map") return new Draft(new Map(), tableOf(source));
    return new Draft(
      Object.getPrototypeOf(source) ? { ...source } : Object.assign(Object.create(null), source),
    );
  }

  /** Starts empty, as the kind of `source`. `prepare` makes the empty hash if that kind is `RubyHash`. */
  static emptyLike(source: object, kind: Kind, prepare: (hash: RubyHash) => object): Draft {
    if (kind === "hash") return Draft.into(prepare(source as RubyHash));
    if (kind === "map") return new Draft(new Map(), new Table());
    return new Draft(Object.getPrototypeOf(source) ? {} : Object.create(null));
  }

  keyForm(key: unknown): unknown {
    return this.view ? this.view.keyForm(key) : key;
  }

  get(key: unknown): unknown {
    if (this.view) return this.view.get(key);
    return hasOwnKey(this.built, key) ? (this.built as PlainObject)[key] : ABSENT;
  }

  set(key: unknown, value: unknown): void {
    if (!this.view) {
      if (isPropertyName(key)) return setOwn(this.built as PlainObject, key, value);
      this.built = make.hash(tableOf(this.built));
      this.view = viewOf(this.built);
    }
    this.view.set(key, value);
  }

  delete(key: unknown): void {
    if (this.view) this.view.delete(key);
    else if (isPropertyName(key)) delete (this.built as PlainObject)[key];
  }

  finish(): object {
    const { built: hash, view } = this;
    if (view instanceof Table && hash instanceof Map) view.each((key, value) => hash.set(key, value));
    return hash;
  }
}
