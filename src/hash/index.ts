import { Collection } from "../enumerable/collection.js";
import { Enumerator } from "../enumerable/enumerator/enumerator.js";
import { lazyOver } from "../enumerable/enumerator/lazy-enumerator.js";
import "../enumerable/spellings.js";
import { make } from "../factories.js";
import { RubySet } from "../set/ruby-set.js";
import "../set/spellings.js";
import type { Table } from "../table/table.js";
import { offerInheritedMembers } from "./completion.js";
import { IndifferentHash } from "./rails/indifferent-hash.js";
import { RubyHash } from "./ruby-hash.js";
import "./spellings.js";

make.hash = <K, V, D>(table: Table<K, V>) => new RubyHash<K, V, D>(table);
make.indifferentHash = (source) => new IndifferentHash<unknown>(source);
make.set = (items) => new RubySet(items);
make.enumerator = (parts) => new Enumerator(parts);
make.lazy = lazyOver;

for (const type of [Collection, RubySet, RubyHash]) offerInheritedMembers(type.prototype);

export { IndifferentHash, RubyHash, RubySet };
