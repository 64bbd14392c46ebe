// Ruby's spellings and aliases: all their types, and then the irregular ones' definitions.
/* eslint-disable @typescript-eslint/no-unused-vars -- a merged interface must repeat its type parameters */
import {
  CONTAINER_SPELLINGS,
  defineAssignment,
  defineSpellings,
  forward,
} from "../values/calling/spellings.js";
import { RubyHash } from "./ruby-hash.js";

declare module "./ruby-hash.js" {
  interface RubyHash<K, V, D> {
    /** The same as `getOrStore`. */
    get_or_store: this["getOrStore"];
    /** The same as `deconstructKeys`. */
    deconstruct_keys: this["deconstructKeys"];
    /** The same as `fetchValues`. */
    fetch_values: this["fetchValues"];
    /** The same as `valuesAt`. */
    values_at: this["valuesAt"];
    /** The same as `toProc`. */
    to_proc: this["toProc"];
    /** The same as `defaultProc`. */
    default_proc: this["defaultProc"];
    /** The same as `compareByIdentity`. */
    compare_by_identity: this["compareByIdentity"];
    /** The same as `eachPair`. */
    each_pair: this["eachPair"];
    /** The same as `eachKey`. */
    each_key: this["eachKey"];
    /** The same as `eachValue`. */
    each_value: this["eachValue"];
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
    /** The same as `compactInPlace`. */
    "compact!": this["compactInPlace"];
    /** The same as `transformValues`. */
    transform_values: this["transformValues"];
    /** The same as `transformValuesInPlace`. */
    "transform_values!": this["transformValuesInPlace"];
    /** The same as `transformKeys`. */
    transform_keys: this["transformKeys"];
    /** The same as `transformKeysInPlace`. */
    "transform_keys!": this["transformKeysInPlace"];
    /** The same as `mergeInPlace`. */
    "merge!": this["mergeInPlace"];
    /** The same as `mergeInPlace`. */
    update: this["mergeInPlace"];
    /** The same as `toHash`. */
    to_hash: this["toHash"];
    /** The same as `stringifyKeys`. */
    stringify_keys: this["stringifyKeys"];
    /** The same as `stringifyKeysInPlace`. */
    "stringify_keys!": this["stringifyKeysInPlace"];
    /** The same as `symbolizeKeys`. */
    symbolize_keys: this["symbolizeKeys"];
    /** The same as `symbolizeKeysInPlace`. */
    "symbolize_keys!": this["symbolizeKeysInPlace"];
    /** The same as `deepTransformKeys`. */
    deep_transform_keys: this["deepTransformKeys"];
    /** The same as `deepTransformKeysInPlace`. */
    "deep_transform_keys!": this["deepTransformKeysInPlace"];
    /** The same as `deepStringifyKeys`. */
    deep_stringify_keys: this["deepStringifyKeys"];
    /** The same as `deepStringifyKeysInPlace`. */
    "deep_stringify_keys!": this["deepStringifyKeysInPlace"];
    /** The same as `deepSymbolizeKeys`. */
    deep_symbolize_keys: this["deepSymbolizeKeys"];
    /** The same as `deepSymbolizeKeysInPlace`. */
    "deep_symbolize_keys!": this["deepSymbolizeKeysInPlace"];
    /** The same as `deepTransformValues`. */
    deep_transform_values: this["deepTransformValues"];
    /** The same as `deepTransformValuesInPlace`. */
    "deep_transform_values!": this["deepTransformValuesInPlace"];
    /** The same as `deepDup`. */
    deep_dup: this["deepDup"];
    /** The same as `reverseMerge`. */
    reverse_merge: this["reverseMerge"];
    /** The same as `reverseMerge`. */
    with_defaults: this["reverseMerge"];
    /** The same as `reverseMerge`. */
    withDefaults: this["reverseMerge"];
    /** The same as `reverseMergeInPlace`. */
    "reverse_merge!": this["reverseMergeInPlace"];
    /** The same as `reverseMergeInPlace`. */
    "with_defaults!": this["reverseMergeInPlace"];
    /** The same as `reverseMergeInPlace`. */
    withDefaultsInPlace: this["reverseMergeInPlace"];
    /** The same as `sliceInPlace`. */
    "slice!": this["sliceInPlace"];
    /** The same as `exceptInPlace`. */
    "except!": this["exceptInPlace"];
    /** The same as `extractInPlace`. */
    "extract!": this["extractInPlace"];
    /** The same as `compactBlank`. */
    compact_blank: this["compactBlank"];
    /** The same as `compactBlankInPlace`. */
    "compact_blank!": this["compactBlankInPlace"];
    /** The same as `assertValidKeys`. */
    assert_valid_keys: this["assertValidKeys"];
    /** The same as `withIndifferentAccess`. */
    with_indifferent_access: this["withIndifferentAccess"];
    /** The same as `excludes`. */
    "exclude?": this["excludes"];
    /** The same as `excluding`. */
    without: this["excluding"];
    /** The same as `reverseMergeInPlace`. */
    reverse_update: this["reverseMergeInPlace"];
    /** The same as `reverseMergeInPlace`. */
    reverseUpdate: this["reverseMergeInPlace"];
    /** The same as `symbolizeKeys`. */
    to_options: this["symbolizeKeys"];
    /** The same as `symbolizeKeys`. */
    toOptions: this["symbolizeKeys"];
    /** The same as `toOptionsInPlace`. */
    "to_options!": this["toOptionsInPlace"];
    /** The same as `toQuery`. */
    to_query: this["toQuery"];
    /** The same as `toQuery`. */
    to_param: this["toQuery"];
    /** The same as `toQuery`. */
    toParam: this["toQuery"];
    /** The same as `asJson`. */
    as_json: this["asJson"];
    /** The same as `deepMerge`. */
    deep_merge: this["deepMerge"];
    /** The same as `deepMergeInPlace`. */
    "deep_merge!": this["deepMergeInPlace"];
    /** The same as `deepMergeOverride`. */
    deep_merge_override: this["deepMergeOverride"];
    /** The same as `pathTo`. */
    path_to: this["pathTo"];
    /** The same as `flattenKeys`. */
    flatten_keys: this["flattenKeys"];
    /** The same as `unflattenKeys`. */
    unflatten_keys: this["unflattenKeys"];
    /** The same as `deepSlice`. */
    deep_slice: this["deepSlice"];
    /** The same as `deepDiff`. */
    deep_diff: this["deepDiff"];
    /** The same as `deepFreeze`. */
    deep_freeze: this["deepFreeze"];
    /** The same as `get`. */
    "[]": this["get"];
    /** The same as `store`. */
    "[]=": this["store"];
    /** The same as `has`. */
    "key?": this["has"];
    /** The same as `has`. */
    "has_key?": this["has"];
    /** The same as `has`. */
    "include?": this["has"];
    /** The same as `has`. */
    "member?": this["has"];
    /** The same as `has`. */
    hasKey: this["has"];
    /** The same as `hasValue`. */
    "value?": this["hasValue"];
    /** The same as `hasValue`. */
    "has_value?": this["hasValue"];
    /** The same as `comparesByIdentity`. */
    "compare_by_identity?": this["comparesByIdentity"];
    /** The same as `select`. */
    filter: this["select"];
    /** The same as `isBlank`. */
    "blank?": this["isBlank"];
    /** The same as `isPresent`. */
    "present?": this["isPresent"];
    /** The same as `equals`. */
    "==": this["equals"];
    /** The same as `eql`. */
    "eql?": this["eql"];
    /** The same as `hashCode`. */
    hash: this["hashCode"];
    /** The same as `isSubsetOf`. */
    "<=": this["isSubsetOf"];
    /** The same as `isProperSubsetOf`. */
    "<": this["isProperSubsetOf"];
    /** The same as `isSupersetOf`. */
    ">=": this["isSupersetOf"];
    /** The same as `isProperSupersetOf`. */
    ">": this["isProperSupersetOf"];
    /** The same as `isEmpty`. */
    "empty?": this["isEmpty"];
    /** The same as `isFrozen`. */
    "frozen?": this["isFrozen"];
    /** The same as `toString`. */
    to_s: this["toString"];
    /** The same as `setDefault`, except that it returns the value. */
    "default="<Value extends V | D>(value: Value): Value;
    /** The same as `setDefaultProc`, except that it returns the function. */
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
