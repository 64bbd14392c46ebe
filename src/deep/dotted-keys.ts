import { ArgumentError } from "../errors.js";
import { make } from "../factories.js";
import { Table } from "../table/table.js";
import { inspect, toS } from "../values/printing/inspect.js";
import { isHash } from "../values/kind.js";
import { sym, symbolToString } from "../values/scalars/symbol.js";
import { checkDepth, Trail } from "../values/nesting/trail.js";
import { snapshotEntries } from "../values/views/entries.js";
import { ABSENT } from "../values/views/view.js";

function checkSeparator(separator: unknown): void {
  if (typeof separator === "string" && separator !== "") return;
  throw new ArgumentError(`the separator must be a string that is not empty, not ${inspect(separator)}`);
}

export function flattenKeys(root: object, separator: string): Table<string, unknown> {
  checkSeparator(separator);
  const flattened = new Table<string, unknown>();
  const trail = new Trail();
  const visit = (hash: object, entries: readonly unknown[], prefix: string): void => {
    trail.descend(hash);
    for (let i = 0; i < entries.length; i += 2) {
      const name = prefix + toS(entries[i]);
      const value = entries[i + 1];
      const inner = isHash(value) && snapshotEntries(value);
      if (inner && inner.length > 0) visit(value, inner, name + separator);
      else if (!flattened.add(name, value)) throw new ArgumentError(`two paths flatten to ${inspect(name)}`);
    }
    trail.leave();
  };
  visit(root, snapshotEntries(root), "");
  return flattened;
}

function splitKey(key: unknown, separator: string): unknown[] {
  const name = symbolToString(key);
  if (typeof name !== "string") return [key];
  const parts = name.split(separator);
  return typeof key === "symbol" ? parts.map(sym) : parts;
}

export function unflattenKeys(flattened: Table, separator: string): Table {
  checkSeparator(separator);
  const root = new Table();
  // Only the hashes made here are branches; one that came as a value is a leaf, and must not be changed.
  const branches = new Map<unknown, Table>();
  const branchAt = (parent: Table, step: unknown): Table | undefined => {
    const existing = parent.get(step);
    if (existing !== ABSENT) return branches.get(existing);
    const table = new Table();
    const hash = make.hash(table);
    branches.set(hash, table);
    parent.set(step, hash);
    return table;
  };
  flattened.each((key, value) => {
    const path = splitKey(key, separator);
    checkDepth(path.length);
    let table: Table | undefined = root;
    let level = 0;
    while (table && level < path.length - 1) table = branchAt(table, path[level++]);
    if (table?.add(path[level++], value)) return;
    throw new ArgumentError(
      `the key ${inspect(key)} collides with another at ${inspect(path.slice(0, level))}`,
    );
  });
  return root;
}
