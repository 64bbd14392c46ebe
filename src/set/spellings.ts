// Ruby's spellings and aliases: all their types, and then the irregular ones' definitions.
/* eslint-disable @typescript-eslint/no-unused-vars -- a merged interface must repeat its type parameters */
import { CONTAINER_SPELLINGS, defineSpellings, forward } from "../values/spellings.js";
import { RubySet } from "./ruby-set.js";

declare module "./ruby-set.js" {
  interface RubySet<T> {
    "==": this["equals"];
    "eql?": this["eql"];
    hash: this["hashCode"];
    "<=": this["isSubsetOf"];
    "subset?": this["isSubsetOf"];
    "<": this["isProperSubsetOf"];
    "proper_subset?": this["isProperSubsetOf"];
    ">=": this["isSupersetOf"];
    "superset?": this["isSupersetOf"];
    ">": this["isProperSupersetOf"];
    "proper_superset?": this["isProperSupersetOf"];
    "empty?": this["isEmpty"];
    "frozen?": this["isFrozen"];
    to_s: this["toString"];
    "<<": this["add"];
    "===": this["includes"];
    has: this["includes"];
    "|": this["union"];
    "+": this["union"];
    "&": this["intersection"];
    "-": this["difference"];
    "^": this["symmetricDifference"];
    "intersect?": this["intersects"];
    "disjoint?": this["isDisjointFrom"];
    "<=>": this["compareTo"];
    "add?": this["addIfAbsent"];
    "delete?": this["deleteIfPresent"];
    compare_by_identity: this["compareByIdentity"];
    "compare_by_identity?": this["comparesByIdentity"];
    "select!": this["selectInPlace"];
    "filter!": this["selectInPlace"];
    filterInPlace: this["selectInPlace"];
    "reject!": this["rejectInPlace"];
    keep_if: this["keepIf"];
    delete_if: this["deleteIf"];
    "map!": this["mapInPlace"];
    "collect!": this["mapInPlace"];
    collectInPlace: this["mapInPlace"];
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
