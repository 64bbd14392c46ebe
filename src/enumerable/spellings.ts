// Ruby's spellings and aliases: for each class, all their types, and then the irregular ones' definitions.
/* eslint-disable @typescript-eslint/no-unused-vars -- a merged interface must repeat its type parameters */
import { defineSpellings } from "../values/spellings.js";
import { Collection } from "./collection.js";
import { Enumerable } from "./enumerable.js";
import type { DeferredResult } from "./enumerator/deferred-result.js";
import { Enumerator } from "./enumerator/enumerator.js";
import { Indexing } from "./indexing.js";

declare module "./indexing.js" {
  interface Indexing<E, A extends unknown[]> {
    find_index: this["findIndex"];
    sort_by: this["sortBy"];
    min_by: this["minBy"];
    max_by: this["maxBy"];
    minmax_by: this["minmaxBy"];
    group_by: this["groupBy"];
    to_h: this["toH"];
    to_set: this["toSet"];
    in_order_of: this["inOrderOf"];
    index_by: this["indexBy"];
    index_with: this["indexWith"];
    to_a: this["toArray"];
    detect: this["find"];
    reduce: this["inject"];
    "any?": this["any"];
    "all?": this["all"];
    "none?": this["none"];
    "one?": this["one"];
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
  interface Enumerable<E, A extends unknown[]> {
    flat_map: this["flatMap"];
    collect_concat: this["flatMap"];
    collectConcat: this["flatMap"];
    filter_map: this["filterMap"];
    grep_v: this["grepV"];
    take_while: this["takeWhile"];
    drop_while: this["dropWhile"];
    each_with_index: this["eachWithIndex"];
    each_with_object: this["eachWithObject"];
    reverse_each: this["reverseEach"];
    each_slice: this["eachSlice"];
    each_cons: this["eachCons"];
    chunk_while: this["chunkWhile"];
    slice_when: this["sliceWhen"];
    slice_before: this["sliceBefore"];
    slice_after: this["sliceAfter"];
    find_all: this["findAll"];
    each_entry: this["eachEntry"];
    collect: this["map"];
  }
}

defineSpellings(Enumerable.prototype, {
  flatMap: "flat_map collect_concat collectConcat",
  map: "collect",
});

declare module "./collection.js" {
  interface Collection<E, A extends unknown[]> {
    filter: this["select"];
    "include?": this["includes"];
    "member?": this["includes"];
    "exclude?": this["excludes"];
    without: this["excluding"];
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
    "|": this["union"];
    "&": this["intersection"];
    "-": this["difference"];
    merge_by: this["mergeBy"];
  }
}

declare module "./enumerator/enumerator.js" {
  interface Enumerator<E, A extends unknown[], O extends DeferredResult> {
    with_index: this["withIndex"];
    with_object: this["withObject"];
    "+": this["chain"];
  }
}

defineSpellings(Enumerator.prototype, {
  chain: "+",
});

declare module "./enumerator/lazy.js" {
  interface Lazy<E, A extends unknown[]> {
    flat_map: this["flatMap"];
    collect_concat: this["flatMap"];
    collectConcat: this["flatMap"];
    filter_map: this["filterMap"];
    grep_v: this["grepV"];
    take_while: this["takeWhile"];
    drop_while: this["dropWhile"];
    each_with_index: this["eachWithIndex"];
    each_with_object: this["eachWithObject"];
    with_object: this["eachWithObject"];
    withObject: this["eachWithObject"];
    reverse_each: this["reverseEach"];
    each_slice: this["eachSlice"];
    each_cons: this["eachCons"];
    chunk_while: this["chunkWhile"];
    slice_when: this["sliceWhen"];
    slice_before: this["sliceBefore"];
    slice_after: this["sliceAfter"];
    with_index: this["withIndex"];
    collect: this["map"];
    filter: this["select"];
    find_all: this["select"];
    findAll: this["select"];
    each_entry: this["each"];
    eachEntry: this["each"];
    "+": this["chain"];
    "include?": this["includes"];
    "member?": this["includes"];
    "exclude?": this["excludes"];
    without: this["excluding"];
    compact_blank: this["compactBlank"];
  }
}
