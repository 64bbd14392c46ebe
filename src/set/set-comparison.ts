import { ArgumentError } from "../errors.js";
import { containsEntries } from "../values/comparing/equality.js";
import { kindOf } from "../values/kind.js";
import { countsByContent } from "../values/comparing/same-key.js";
import { storedViewOf } from "../values/views/view-of.js";
import { ABSENT, TABLE } from "../values/views/view.js";
import type { SetCore } from "./set-core.js";
import { isSet } from "./set-groups.js";
import { itemsOf } from "./set-table.js";

export function requireSet(other: unknown): object {
  if (!isSet(other)) throw new ArgumentError("value must be a set");
  return other;
}

/** The members of `part` are looked up by the rules of `whole`, which may compare by identity. */
export function contains(whole: object, part: object, { proper }: { proper: boolean }): boolean {
  const [outer, inner] = [storedViewOf(whole), storedViewOf(part)];
  return outer.size >= inner.size + (proper ? 1 : 0) && containsEntries(outer, inner);
}

/** Ruby goes through the other, unless that is the larger of two sets, and a result has that order. */
export function* sharedMembers(set: SetCore<unknown>, other: Iterable<unknown>): Generator<unknown> {
  const theirs = isSet(other) ? storedViewOf(other) : undefined;
  if (theirs !== undefined && theirs.size > set.size) {
    for (const member of set) if (theirs.get(member) !== ABSENT) yield member;
  } else {
    for (const item of itemsOf(other)) if (set.includes(item)) yield item;
  }
}

/** A native `Set` is never read further than to the first common member. */
export function haveCommonMember(set: SetCore<unknown>, other: Iterable<unknown>): boolean {
  if (kindOf(other) !== "nativeSet") {
    for (const _item of sharedMembers(set, other)) return true;
    return false;
  }
  const includesOneOfTheirs = (): boolean => {
    for (const item of other) if (set.includes(item)) return true;
    return false;
  };
  if ((other as Set<unknown>).size <= set.size) return includesOneOfTheirs();
  const theirs = storedViewOf(other);
  for (const member of set) {
    // To look up such a member, the view would first index all of theirs.
    if (countsByContent(member, set[TABLE].comparesByIdentity)) return includesOneOfTheirs();
    if (theirs.get(member) !== ABSENT) return true;
  }
  return false;
}
