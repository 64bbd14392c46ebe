// Which class a subclass's results have, and how they get their entries.
import { make } from "../factories.js";
import { hasSpecies, ofSpecies, replicaOf } from "../subclassing/index.js";
import { isIndifferent, withTable, type Likeness } from "../table/owner.js";
import type { Table } from "../table/table.js";
import { CONVERSION } from "../values/views/view.js";
import type { Converting } from "./conversion.js";
import type { RubyHash } from "./ruby-hash.js";

export function resultOfSubclass(model: RubyHash, table: Table, likeness: Likeness): RubyHash {
  const result = ofSpecies(model, likeness === "copy");
  if (result !== undefined) return withEntries(result, table, model);
  if (likeness === "copy") return withTable(replicaOf(model), table);
  return isIndifferent(model) ? withTable(make.indifferentHash(), table) : make.hash(table);
}

/** Gives a result a table that has been filled as `model` converts. */
export function withEntries<Result extends Converting>(result: Result, table: Table, model: object): Result {
  withTable(result, table);
  // A species may be another class, which converts in its own way.
  if (hasSpecies(model) && !result[CONVERSION]().accepts(model)) result[CONVERSION]().applyTo(table);
  return result;
}
