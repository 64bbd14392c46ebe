import { ArgumentError } from "../errors.js";
import { Table } from "../table/table.js";
import { requireHash } from "../values/calling/coerce.js";
import { eql } from "../values/comparing/equality.js";
import { kindOf } from "../values/kind.js";
import { ABSENT } from "../values/views/view.js";
import { Draft } from "./draft.js";
import { keysNamed, recordIdentifier } from "./record-id.js";

export type OnClash = { settle(field: unknown, mine: unknown, theirs: unknown): unknown }["settle"];

/** Shallow-merges the records with the same id. One that meets no other is passed on as it is. */
export function mergeRecords(
  records: { toArray(): unknown[] },
  by: unknown,
  onClash: OnClash | undefined,
): object[] {
  const keys = keysNamed(by);
  if (by === undefined || (Array.isArray(by) && by.length === 0)) {
    throw new ArgumentError("mergeBy takes a key, a list of keys or a function");
  }
  const identify = recordIdentifier(by, false);
  const positions = new Table<unknown, number>();
  const merged: object[] = [];
  for (const given of records.toArray()) {
    const record = requireHash(given);
    const id = identify(record);
    const position = id === ABSENT ? merged.length : positions.valueAt(positions.ensure(id, merged.length));
    const earlier = merged[position];
    if (earlier === undefined) {
      merged.push(record);
      continue;
    }
    const draft = earlier instanceof Draft ? earlier : Draft.copyOf(earlier);
    merged[position] = draft;
    absorb(draft, record, keys, onClash);
  }
  return merged.map((record) => (record instanceof Draft ? record.finish() : record));
}

function absorb(
  draft: Draft,
  record: object,
  idKeys: readonly unknown[],
  onClash: OnClash | undefined,
): void {
  const entries = draft.incoming(record, kindOf(record));
  for (let i = 0; i < entries.length; i += 2) {
    const field = draft.keyForm(entries[i]);
    if (isIdKey(draft, field, idKeys)) continue;
    const mine = onClash ? draft.get(field) : ABSENT;
    draft.set(field, onClash && mine !== ABSENT ? onClash(field, mine, entries[i + 1]) : entries[i + 1]);
  }
}

function isIdKey(draft: Draft, field: unknown, idKeys: readonly unknown[]): boolean {
  for (const key of idKeys) if (eql(draft.keyForm(key), field)) return true;
  return false;
}
