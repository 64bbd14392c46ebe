// ActiveSupport's questions about lists of records.
import { Table } from "../table/table.js";
import type { Block } from "../values/calling/block.js";
import { conversionError } from "../values/calling/coerce.js";
import { fieldOf } from "../values/nesting/field.js";
import { flatten } from "../values/nesting/flatten.js";
import { isInstanceKind, isIterable, kindOf } from "../values/kind.js";
import type { FieldName } from "../values/types.js";
import { ABSENT } from "../values/views/view.js";
import { grouped } from "./grouping.js";
import { byBlock, foremost } from "./order.js";
import { onElement, type Source } from "./source.js";
import { mapped } from "./stages.js";

/** The keys that a record of the type `Row` takes. A symbol record takes names too. */
export type RowKey<Row> =
  FieldName<Row> | (Row extends { readonly "~shape": infer Shape } ? keyof Shape : never);

/** A block that reads each record's attribute. Rails sends the key as a message, so an instance's method is called. */
function attributeReader<E, A extends unknown[]>(source: Source<E, A>, key: unknown): Block<A> {
  if (typeof key === "function") return key as Block<A>;
  return onElement(source, (record) => {
    const field = fieldOf(record, key);
    return typeof field === "function" && isInstanceKind(kindOf(record)) ? field.call(record) : field;
  });
}

/** The least (1) or the greatest (-1) value under a key. */
export function extremeField<E, A extends unknown[]>(
  source: Source<E, A>,
  key: unknown,
  direction: 1 | -1,
): unknown {
  return foremost(
    mapped(source, attributeReader(source, key)),
    byBlock((value) => value),
    direction,
    undefined,
  );
}

/** The records in the order that their fields have in `series`. The others go last if they are kept. */
export function inOrderOf<E, A extends unknown[]>(
  source: Source<E, A>,
  key: unknown,
  series: unknown,
  keepsOthers: boolean,
): E[] {
  if (!isIterable(series)) throw conversionError(series, "Array");
  const fields = [...series];
  const listed = new Table();
  for (const field of fields) listed.set(field, true);
  const others = Symbol("others");
  const read = attributeReader(source, key);
  const groups = grouped(source, (...args) => {
    const field = read(...args);
    return listed.has(field) ? field : others;
  });
  // As in Rails, a field that is listed twice gives its records twice, unless this is only a sort.
  const take = (field: unknown): E[] => {
    const group = keepsOthers ? groups.delete(field) : groups.get(field);
    return group === ABSENT ? [] : group;
  };
  return (keepsOthers ? [...fields, others] : fields).flatMap(take);
}

/** Tells whether an item is among the arguments of `excluding`, of which arrays are opened one level. */
export function isAmong(
  args: readonly unknown[],
  keyForm = (item: unknown): unknown => item,
): (item: unknown) => boolean {
  const items = new Table();
  for (const item of flatten(args, 1)) items.set(keyForm(item), true);
  return (item) => items.has(item);
}
