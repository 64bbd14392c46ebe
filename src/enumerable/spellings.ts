// Ruby's spellings and aliases: for each class, all their types, and then the irregular ones' definitions.
/* eslint-disable @typescript-eslint/no-unused-vars -- a merged interface must repeat its type parameters */
import { defineSpellings } from "../values/calling/spellings.js";
import { Collection } from "./collection.js";
import { Mapping } from "./enumerable.js";
import type { DeferredResult } from "./enumerator/deferred-result.js";
import { Enumerator } from "./enumerator/enumerator.js";
import { Indexing } from "./indexing.js";

declare module "./indexing.js" {
  interface Indexing<E, A extends unknown[]> {
    /** The same as `findIndex`. */
    find_index: this["findIndex"];
    /** The same as `sortBy`. */
    sort_by: this["sortBy"];
    /** The same as `minBy`. */
    min_by: this["minBy"];
    /** The same as `maxBy`. */
    max_by: this["maxBy"];
    /** The same as `minmaxBy`. */
    minmax_by: this["minmaxBy"];
    /** The same as `groupBy`. */
    group_by: this["groupBy"];
    /** The same as `toH`. */
    to_h: this["toH"];
    /** The same as `toSet`. */
    to_set: this["toSet"];
    /** The same as `inOrderOf`. */
    in_order_of: this["inOrderOf"];
    /** The same as `indexBy`. */
    index_by: this["indexBy"];
    /** The same as `indexWith`. */
    index_with: this["indexWith"];
    /** The same as `toArray`. */
    to_a: this["toArray"];
    /** The same as `find`. */
    detect: this["find"];
    /** The same as `inject`. */
    reduce: this["inject"];
    /** The same as `any`. */
    "any?": this["any"];
    /** The same as `all`. */
    "all?": this["all"];
    /** The same as `none`. */
    "none?": this["none"];
    /** The same as `one`. */
    "one?": this["one"];
    /** The same as `many`. */
    "many?": this["many"];
  }
}

defineSpellings(Indexing.prototype, {
  toArray: "to_a",
  find: "detect",
  inject: "reduce",
  any: "any?",
  all: "all?",
  none: "none?",
  one: "one?",
  many: "many?",
});

declare module "./enumerable.js" {
  interface Mapping<E, A extends unknown[]> {
    /** The same as `flatMap`. */
    flat_map: this["flatMap"];
    /** The same as `flatMap`. */
    collect_concat: this["flatMap"];
    /** The same as `flatMap`. */
    collectConcat: this["flatMap"];
    /** The same as `filterMap`. */
    filter_map: this["filterMap"];
    /** The same as `grepV`. */
    grep_v: this["grepV"];
    /** The same as `takeWhile`. */
    take_while: this["takeWhile"];
    /** The same as `dropWhile`. */
    drop_while: this["dropWhile"];
    /** The same as `eachWithIndex`. */
    each_with_index: this["eachWithIndex"];
    /** The same as `eachWithObject`. */
    each_with_object: this["eachWithObject"];
    /** The same as `reverseEach`. */
    reverse_each: this["reverseEach"];
    /** The same as `eachSlice`. */
    each_slice: this["eachSlice"];
    /** The same as `eachCons`. */
    each_cons: this["eachCons"];
    /** The same as `chunkWhile`. */
    chunk_while: this["chunkWhile"];
    /** The same as `sliceWhen`. */
    slice_when: this["sliceWhen"];
    /** The same as `sliceBefore`. */
    slice_before: this["sliceBefore"];
    /** The same as `sliceAfter`. */
    slice_after: this["sliceAfter"];
    /** The same as `findAll`. */
    find_all: this["findAll"];
    /** The same as `eachEntry`. */
    each_entry: this["eachEntry"];
    /** The same as `map`. */
    collect: this["map"];
  }
}

defineSpellings(Mapping.prototype, {
  flatMap: "flat_map collect_concat collectConcat",
  map: "collect",
});

declare module "./collection.js" {
  interface Collection<E, A extends unknown[]> {
    /** The same as `select`. */
    filter: this["select"];
    /** The same as `includes`. */
    "include?": this["includes"];
    /** The same as `includes`. */
    "member?": this["includes"];
    /** The same as `excludes`. */
    "exclude?": this["excludes"];
    /** The same as `excluding`. */
    without: this["excluding"];
    /** The same as `compactBlank`. */
    compact_blank: this["compactBlank"];
  }
}

defineSpellings(Collection.prototype, {
  select: "filter",
  includes: "include? member?",
  excludes: "exclude?",
  excluding: "without",
});

declare module "./sequence.js" {
  interface Sequence<E> {
    /** The same as `union`. */
    "|": this["union"];
    /** The same as `intersection`. */
    "&": this["intersection"];
    /** The same as `difference`. */
    "-": this["difference"];
    /** The same as `mergeBy`. */
    merge_by: this["mergeBy"];
  }
}

declare module "./enumerator/enumerator.js" {
  interface Enumerator<E, A extends unknown[], O extends DeferredResult> {
    /** The same as `withIndex`. */
    with_index: this["withIndex"];
    /** The same as `withObject`. */
    with_object: this["withObject"];
    /** The same as `chain`. */
    "+": this["chain"];
  }
}

defineSpellings(Enumerator.prototype, {
  chain: "+",
});

declare module "./enumerator/lazy.js" {
  interface Lazy<E, A extends unknown[]> {
    /** The same as `flatMap`. */
    flat_map: this["flatMap"];
    /** The same as `flatMap`. */
    collect_concat: this["flatMap"];
    /** The same as `flatMap`. */
    collectConcat: this["flatMap"];
    /** The same as `filterMap`. */
    filter_map: this["filterMap"];
    /** The same as `grepV`. */
    grep_v: this["grepV"];
    /** The same as `takeWhile`. */
    take_while: this["takeWhile"];
    /** The same as `dropWhile`. */
    drop_while: this["dropWhile"];
    /** The same as `eachWithIndex`. */
    each_with_index: this["eachWithIndex"];
    /** The same as `eachWithObject`. */
    each_with_object: this["eachWithObject"];
    /** The same as `eachWithObject`. */
    with_object: this["eachWithObject"];
    /** The same as `eachWithObject`. */
    withObject: this["eachWithObject"];
    /** The same as `reverseEach`. */
    reverse_each: this["reverseEach"];
    /** The same as `eachSlice`. */
    each_slice: this["eachSlice"];
    /** The same as `eachCons`. */
    each_cons: this["eachCons"];
    /** The same as `chunkWhile`. */
    chunk_while: this["chunkWhile"];
    /** The same as `sliceWhen`. */
    slice_when: this["sliceWhen"];
    /** The same as `sliceBefore`. */
    slice_before: this["sliceBefore"];
    /** The same as `sliceAfter`. */
    slice_after: this["sliceAfter"];
    /** The same as `withIndex`. */
    with_index: this["withIndex"];
    /** The same as `map`. */
    collect: this["map"];
    /** The same as `select`. */
    filter: this["select"];
    /** The same as `select`. */
    find_all: this["select"];
    /** The same as `select`. */
    findAll: this["select"];
    /** The same as `each`. */
    each_entry: this["each"];
    /** The same as `each`. */
    eachEntry: this["each"];
    /** The same as `chain`. */
    "+": this["chain"];
    /** The same as `includes`. */
    "include?": this["includes"];
    /** The same as `includes`. */
    "member?": this["includes"];
    /** The same as `excludes`. */
    "exclude?": this["excludes"];
    /** The same as `excluding`. */
    without: this["excluding"];
    /** The same as `compactBlank`. */
    compact_blank: this["compactBlank"];
  }
}
