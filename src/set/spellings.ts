// Ruby's spellings and aliases: all their types, and then the irregular ones' definitions.
/* eslint-disable @typescript-eslint/no-unused-vars -- a merged interface must repeat its type parameters */
import { CONTAINER_SPELLINGS, defineSpellings, forward } from "../values/calling/spellings.js";
import { RubySet } from "./ruby-set.js";

declare module "./ruby-set.js" {
  interface RubySet<T> {
    /** The same as `equals`. */
    "==": this["equals"];
    /** The same as `eql`. */
    "eql?": this["eql"];
    /** The same as `hashCode`. */
    hash: this["hashCode"];
    /** The same as `isSubsetOf`. */
    "<=": this["isSubsetOf"];
    /** The same as `isSubsetOf`. */
    "subset?": this["isSubsetOf"];
    /** The same as `isProperSubsetOf`. */
    "<": this["isProperSubsetOf"];
    /** The same as `isProperSubsetOf`. */
    "proper_subset?": this["isProperSubsetOf"];
    /** The same as `isSupersetOf`. */
    ">=": this["isSupersetOf"];
    /** The same as `isSupersetOf`. */
    "superset?": this["isSupersetOf"];
    /** The same as `isProperSupersetOf`. */
    ">": this["isProperSupersetOf"];
    /** The same as `isProperSupersetOf`. */
    "proper_superset?": this["isProperSupersetOf"];
    /** The same as `isEmpty`. */
    "empty?": this["isEmpty"];
    /** The same as `isFrozen`. */
    "frozen?": this["isFrozen"];
    /** The same as `toString`. */
    to_s: this["toString"];
    /** The same as `add`. */
    "<<": this["add"];
    /** The same as `includes`. */
    "===": this["includes"];
    /** The same as `includes`. */
    has: this["includes"];
    /** The same as `union`. */
    "|": this["union"];
    /** The same as `union`. */
    "+": this["union"];
    /** The same as `intersection`. */
    "&": this["intersection"];
    /** The same as `difference`. */
    "-": this["difference"];
    /** The same as `symmetricDifference`. */
    "^": this["symmetricDifference"];
    /** The same as `intersects`. */
    "intersect?": this["intersects"];
    /** The same as `isDisjointFrom`. */
    "disjoint?": this["isDisjointFrom"];
    /** The same as `compareTo`. */
    "<=>": this["compareTo"];
    /** The same as `addIfAbsent`. */
    "add?": this["addIfAbsent"];
    /** The same as `deleteIfPresent`. */
    "delete?": this["deleteIfPresent"];
    /** The same as `compareByIdentity`. */
    compare_by_identity: this["compareByIdentity"];
    /** The same as `comparesByIdentity`. */
    "compare_by_identity?": this["comparesByIdentity"];
    /** The same as `selectInPlace`. */
    "select!": this["selectInPlace"];
    /** The same as `selectInPlace`. */
    "filter!": this["selectInPlace"];
    /** The same as `selectInPlace`. */
    filterInPlace: this["selectInPlace"];
    /** The same as `rejectInPlace`. */
    "reject!": this["rejectInPlace"];
    /** The same as `keepIf`. */
    keep_if: this["keepIf"];
    /** The same as `deleteIf`. */
    delete_if: this["deleteIf"];
    /** The same as `mapInPlace`. */
    "map!": this["mapInPlace"];
    /** The same as `mapInPlace`. */
    "collect!": this["mapInPlace"];
    /** The same as `mapInPlace`. */
    collectInPlace: this["mapInPlace"];
    /** The same as `flattenInPlace`. */
    "flatten!": this["flattenInPlace"];
  }
}

defineSpellings(RubySet.prototype, {
  ...CONTAINER_SPELLINGS,
  isSubsetOf: "<= subset?",
  isProperSubsetOf: "< proper_subset?",
  isSupersetOf: ">= superset?",
  isProperSupersetOf: "> proper_superset?",
  add: "<<",
  includes: "=== has",
  union: "| +",
  intersection: "&",
  difference: "-",
  symmetricDifference: "^",
  intersects: "intersect?",
  isDisjointFrom: "disjoint?",
  compareTo: "<=>",
  addIfAbsent: "add?",
  deleteIfPresent: "delete?",
  mapInPlace: "map! collect! collectInPlace",
});
forward(RubySet, "[]", "of");
