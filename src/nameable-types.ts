import {
  Clashing,
  DeepFields,
  DeepHashes,
  DeepIndifferent,
  DeepKey,
  DeepObjects,
  DeepRetyped,
  Leaf,
  MergedEntries,
  MergedField,
  MergedHash,
  MergedObject,
  MergedValue,
} from "./deep/types.js";
import {
  Chunks,
  DeferredResult,
  FilterMaps,
  FlatMaps,
  MakesKeys,
  MakesValues,
  Maps,
} from "./enumerable/enumerator/deferred-result.js";
import { OwnEnumerable } from "./enumerable/own-enumerable.js";
import { Without } from "./enumerable/sequence.js";
import { ReadOptions } from "./formats/reading.js";
import { EntriesOf, Fitting, Holding, NotARecord } from "./hash/hash-core.js";
import { Resolver } from "./hash/merging.js";
import { MaybeOverlaid, OverlaidAll, RecordMethods } from "./hash/record.js";
import { EveryOther } from "./hash/ruby-hash.js";
import {
  Compacted,
  DeepOverlaid,
  Recorded,
  RecordedFields,
  Resolved,
  SymbolRecordMethods,
  Written,
} from "./hash/symbol-record-types.js";
import { Case } from "./patterns/destructure.js";
import { ShapePattern } from "./patterns/shape.js";
import { FieldsFitting, KnownAs, ListsFitting, PartAt, Tail } from "./patterns/narrowing.js";
import {
  Found,
  FoundByHelper,
  FoundItems,
  HashShape,
  Itself,
  Optional,
  Rest,
  Shape,
  StandingFor,
} from "./patterns/types.js";
import { StartingAt } from "./range/range.js";
import { Flat } from "./set/set-changes.js";
import { Block } from "./values/calling/block.js";
import { Pattern } from "./values/comparing/pattern.js";
import { Dug, EntryOf, Field, Given, HashLike, Keyed, KeyOf, ValueOf } from "./values/types.js";

/**
 * The helper types that signatures are written with. An override may need one, such as `Types.HashLike`, and the
 * compiler names them when it writes declarations for a library of yours.
 */
// eslint-disable-next-line @typescript-eslint/no-namespace -- `export type * as` does not survive bundling
export declare namespace Types {
  // What an override's signature is likely to need.
  export type { Block, EntriesOf, Fitting, Given, HashLike, KeyOf, Pattern, Resolver, ValueOf };
  // Interfaces and recursive types, which the compiler cannot write out in place.
  export type {
    Case,
    Chunks,
    Clashing,
    Compacted,
    DeepFields,
    DeepHashes,
    DeepIndifferent,
    DeepKey,
    DeepObjects,
    DeepOverlaid,
    DeepRetyped,
    DeferredResult,
    Dug,
    EntryOf,
    EveryOther,
    Field,
    FieldsFitting,
    FilterMaps,
    Flat,
    FlatMaps,
    Found,
    FoundByHelper,
    FoundItems,
    HashShape,
    Holding,
    Itself,
    Keyed,
    KnownAs,
    Leaf,
    ListsFitting,
    MakesKeys,
    MakesValues,
    Maps,
    MaybeOverlaid,
    MergedEntries,
    MergedField,
    MergedHash,
    MergedObject,
    MergedValue,
    NotARecord,
    Optional,
    OverlaidAll,
    OwnEnumerable,
    PartAt,
    ReadOptions,
    Recorded,
    RecordedFields,
    RecordMethods,
    Resolved,
    Rest,
    Shape,
    ShapePattern,
    StandingFor,
    StartingAt,
    SymbolRecordMethods,
    Tail,
    Without,
    Written,
  };
}
