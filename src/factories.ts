import type { Enumerator, EnumeratorParts } from "./enumerable/enumerator/enumerator.js";
import type { Lazy } from "./enumerable/enumerator/lazy.js";
import type { Source } from "./enumerable/source.js";
import type { IndifferentHash } from "./hash/rails/indifferent-hash.js";
import type { RubyHash } from "./hash/ruby-hash.js";
import type { RubySet } from "./set/ruby-set.js";
import type { Table } from "./table/table.js";

interface Factories {
  hash<K, V, D = V | undefined>(table: Table<K, V>): RubyHash<K, V, D>;
  indifferentHash(source?: Iterable<[unknown, unknown]>): IndifferentHash<unknown>;
  set<T>(items: Iterable<T>): RubySet<T>;
  enumerator<E, A extends unknown[]>(parts: EnumeratorParts<E, A>): Enumerator<E, A, never>;
  lazy<E, A extends unknown[]>(source: Source<E, A>, describe: () => string): Lazy<E, A>;
}

/** Lets a layer make the classes that are built on top of it. `hash/index.ts` fills it in. */
export const make = {} as Factories;
