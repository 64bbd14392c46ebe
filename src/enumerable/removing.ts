import { writable, type TableOwner } from "../table/owner.js";
import { isTruthy } from "../values/scalars/nil.js";

/** Removes the entries for which the block's truth is `unwanted`, and tells whether the hash got smaller. */
export function removeWhere<K, V>(
  owner: TableOwner<K, V>,
  block: (key: K, value: V) => unknown,
  unwanted: boolean,
): boolean {
  const table = writable(owner);
  const { size } = table;
  table.eachSlot((slot) => {
    if (isTruthy(block(table.keyAt(slot), table.valueAt(slot))) !== unwanted) return;
    if (writable(owner).isLive(slot)) table.deleteAt(slot);
  });
  table.closeHoles();
  return table.size < size;
}
