// How a hash or set makes a result, around a table that it has filled.
import { sharedSymbol } from "../process-wide.js";
import { className } from "../values/classes/class-name.js";
import { kindOf } from "../values/kind.js";
import { isNil } from "../values/scalars/nil.js";
import { outsideOverrides, treatAlike } from "../values/classes/overrides.js";
import { TABLE } from "../values/views/view.js";
import type { TableOwner } from "./owner.js";
import type { Table } from "./table.js";

/**
 * A `"copy"` is what `dup` and `merge` give: it has the class, the properties and the default of its model.
 * A `"derived"` hash is what `select` gives: it has none of them, but for the class if that declares a species.
 */
export type Likeness = "copy" | "derived";

/** The method by which a `RubyHash` makes each of its results. */
export const RESULT: unique symbol = sharedSymbol("result");

export interface ResultMaker extends TableOwner {
  [RESULT](table: Table, likeness: Likeness): ResultMaker;
}

function speciesOf(model: object): unknown {
  return (model.constructor as { [Symbol.species]?: unknown })[Symbol.species];
}

export function hasSpecies(model: object): boolean {
  return !isNil(speciesOf(model));
}

/** The result as the constructor under `Symbol.species` makes it, if the model's class declares one. */
export function ofSpecies<Owner extends TableOwner>(
  model: Owner,
  table: Table,
  likeness: Likeness,
): Owner | undefined {
  const species = speciesOf(model);
  if (isNil(species)) return undefined;
  const result: Owner =
    typeof species === "function" ? outsideOverrides(() => Reflect.construct(species, [])) : undefined;
  if (kindOf(result) !== kindOf(model) || result === model) {
    const base = kindOf(model) === "hash" ? "RubyHash" : "RubySet";
    throw new TypeError(`the Symbol.species of ${className(model)} must be a class that makes a new ${base}`);
  }
  if (likeness === "copy" && result instanceof model.constructor)
    Object.assign(result, model, boundMethodsOf(result));
  return treatAlike(model, withTable(result, table));
}

/** Overrides that are fields, such as `add = (item) => ...`. They belong to one instance, and would not serve a copy. */
function boundMethodsOf(instance: object): object {
  const inherited: object = Object.getPrototypeOf(instance);
  return Object.fromEntries(
    Object.entries(instance).filter(([name, value]) => typeof value === "function" && name in inherited),
  );
}

/** A copy that no constructor has made, as in Ruby. It cannot have `#private` fields. */
export function replicaOf<Owner extends TableOwner>(model: Owner, table: Table): Owner {
  const replica: Owner = Object.assign(Object.create(Object.getPrototypeOf(model)), model);
  return treatAlike(model, withTable(replica, table));
}

/** Gives a new hash or set its entries. */
export function withTable<Owner extends TableOwner>(result: Owner, table: Table): Owner {
  (result as { [TABLE]: Table })[TABLE] = table;
  return result;
}
