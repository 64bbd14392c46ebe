import { TableBuilder } from "../table/builder.js";
import { setPair } from "../table/convert.js";
import { Table } from "../table/table.js";
import type { Block } from "../values/calling/block.js";
import { className } from "../values/classes/class-name.js";
import { isInteger } from "../values/scalars/number.js";
import { ABSENT, type HashView } from "../values/views/view.js";
import { keeperOf, onElement, type Source } from "./source.js";

export function grouped<E, A extends unknown[], Key>(
  source: Source<E, A>,
  block: Block<A, Key>,
): Table<Key, E[]> {
  const keep = keeperOf(source, "keepInGroup");
  const groups = new Table<Key, E[]>();
  const none: E[] = [];
  source.each((...args) => {
    const slot = groups.ensure(block(...args), none);
    const group = groups.valueAt(slot);
    if (group === none) groups.setAt(slot, [keep(...args)]);
    else group.push(keep(...args));
  });
  return groups;
}

function oneMore(count: unknown): number | bigint {
  if (!isInteger(count)) throw new TypeError(`wrong argument type ${className(count)} (expected Integer)`);
  return typeof count === "bigint" ? count + 1n : count + 1;
}

export function tallied<E, A extends unknown[]>(source: Source<E, A>, counts: HashView): void {
  const countInTable = (table: Table) => (element: E) => {
    const slot = table.ensure(element, 0);
    table.setAt(slot, oneMore(table.valueAt(slot)));
  };
  const countInView = (element: E): void => {
    const count = counts.get(element);
    counts.set(element, count === ABSENT ? 1 : oneMore(count));
  };
  source.each(onElement(source, counts instanceof Table ? countInTable(counts) : countInView));
}

/** `to_h`: the block, or else the element itself, gives each pair. */
export function paired<E, A extends unknown[]>(
  source: Source<E, A>,
  block: Block<A> = source.packing.pack,
): Table {
  const builder = new TableBuilder(source.likelySize ?? 0);
  source.each((...args) => setPair(builder, block(...args)));
  return builder.finish();
}
