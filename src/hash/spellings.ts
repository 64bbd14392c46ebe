// Ruby's spellings and aliases: all their types, and then the irregular ones' definitions.
/* eslint-disable @typescript-eslint/no-unused-vars -- a merged interface must repeat its type parameters */
import { CONTAINER_SPELLINGS, defineAssignment, defineSpellings, forward } from "../values/spellings.js";
import { RubyHash } from "./ruby-hash.js";

declare module "./ruby-hash.js" {
  interface RubyHash<K, V, D> {
    get_or_store: this["getOrStore"];
    deconstruct_keys: this["deconstructKeys"];
    fetch_values: this["fetchValues"];
    values_at: this["valuesAt"];
    to_proc: this["toProc"];
    default_proc: this["defaultProc"];
    compare_by_identity: this["compareByIdentity"];
    each_pair: this["eachPair"];
    each_key: this["eachKey"];
    each_value: this["eachValue"];
    "select!": this["selectInPlace"];
    "filter!": this["selectInPlace"];
    filterInPlace: this["selectInPlace"];
    "reject!": this["rejectInPlace"];
    keep_if: this["keepIf"];
    delete_if: this["deleteIf"];
    "compact!": this["compactInPlace"];
    transform_values: this["transformValues"];
    "transform_values!": this["transformValuesInPlace"];
    transform_keys: this["transformKeys"];
    "transform_keys!": this["transformKeysInPlace"];
    "merge!": this["mergeInPlace"];
    update: this["mergeInPlace"];
    to_hash: this["toHash"];
    stringify_keys: this["stringifyKeys"];
    "stringify_keys!": this["stringifyKeysInPlace"];
    symbolize_keys: this["symbolizeKeys"];
    "symbolize_keys!": this["symbolizeKeysInPlace"];
    deep_transform_keys: this["deepTransformKeys"];
    "deep_transform_keys!": this["deepTransformKeysInPlace"];
    deep_stringify_keys: this["deepStringifyKeys"];
    "deep_stringify_keys!": this["deepStringifyKeysInPlace"];
    deep_symbolize_keys: this["deepSymbolizeKeys"];
    "deep_symbolize_keys!": this["deepSymbolizeKeysInPlace"];
    deep_transform_values: this["deepTransformValues"];
    "deep_transform_values!": this["deepTransformValuesInPlace"];
    deep_dup: this["deepDup"];
    reverse_merge: this["reverseMerge"];
    with_defaults: this["reverseMerge"];
    withDefaults: this["reverseMerge"];
    "reverse_merge!": this["reverseMergeInPlace"];
    "with_defaults!": this["reverseMergeInPlace"];
    withDefaultsInPlace: this["reverseMergeInPlace"];
    "slice!": this["sliceInPlace"];
    "except!": this["exceptInPlace"];
    "extract!": this["extractInPlace"];
    compact_blank: this["compactBlank"];
    "compact_blank!": this["compactBlankInPlace"];
    assert_valid_keys: this["assertValidKeys"];
    with_indifferent_access: this["withIndifferentAccess"];
    "exclude?": this["excludes"];
    without: this["excluding"];
    reverse_update: this["reverseMergeInPlace"];
    reverseUpdate: this["reverseMergeInPlace"];
    to_options: this["symbolizeKeys"];
    toOptions: this["symbolizeKeys"];
    "to_options!": this["toOptionsInPlace"];
    to_query: this["toQuery"];
    to_param: this["toQuery"];
    toParam: this["toQuery"];
    as_json: this["asJson"];
    deep_merge: this["deepMerge"];
    "deep_merge!": this["deepMergeInPlace"];
    deep_merge_override: this["deepMergeOverride"];
    path_to: this["pathTo"];
    flatten_keys: this["flattenKeys"];
    unflatten_keys: this["unflattenKeys"];
    deep_slice: this["deepSlice"];
    deep_diff: this["deepDiff"];
    deep_freeze: this["deepFreeze"];
    "[]": this["get"];
    "[]=": this["store"];
    "key?": this["has"];
    "has_key?": this["has"];
    "include?": this["has"];
    "member?": this["has"];
    hasKey: this["has"];
    "value?": this["hasValue"];
    "has_value?": this["hasValue"];
    "compare_by_identity?": this["comparesByIdentity"];
    filter: this["select"];
    "blank?": this["isBlank"];
    "present?": this["isPresent"];
    "==": this["equals"];
    "eql?": this["eql"];
    hash: this["hashCode"];
    "<=": this["isSubsetOf"];
    "<": this["isProperSubsetOf"];
    ">=": this["isSupersetOf"];
    ">": this["isProperSupersetOf"];
    "empty?": this["isEmpty"];
    "frozen?": this["isFrozen"];
    to_s: this["toString"];
    "default="<Value extends V | D>(value: Value): Value;
    "default_proc="<Proc extends Parameters<this["setDefaultProc"]>[0]>(proc: Proc): Proc;
  }
}

// The two hooks are there to be overridden, which works only under their own names.
const HOOKS = { convertKey: "", convertValue: "" };

defineSpellings(RubyHash.prototype, {
  ...CONTAINER_SPELLINGS,
  ...HOOKS,
  toMap: "",
  toObject: "",
  setDefault: "",
  setDefaultProc: "",
  mergeInPlace: "merge! update",
  reverseMerge: "reverse_merge with_defaults withDefaults",
  reverseMergeInPlace: "reverse_merge! with_defaults! withDefaultsInPlace reverse_update reverseUpdate",
  symbolizeKeys: "symbolize_keys to_options toOptions",
  toQuery: "to_query to_param toParam",
  excludes: "exclude?",
  excluding: "without",
  get: "[]",
  store: "[]=",
  has: "key? has_key? include? member? hasKey",
  hasValue: "value? has_value?",
  select: "filter",
  isBlank: "blank?",
  isPresent: "present?",
  isSubsetOf: "<=",
  isProperSubsetOf: "<",
  isSupersetOf: ">=",
  isProperSupersetOf: ">",
});
forward(RubyHash, "try_convert", "tryConvert");
defineAssignment(RubyHash.prototype, "default=", "setDefault");
defineAssignment(RubyHash.prototype, "default_proc=", "setDefaultProc");
