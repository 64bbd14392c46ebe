// The invariants that src/table/table.ts states, by their numbers there.
import { plainCode } from "../../src/table/key-index";
import { HOLE, needsEql, NO_CODE } from "../../src/table/keys";
import { Table } from "../../src/table/table";
import { normalKey } from "../../src/values/comparing/same-key";
import { TABLE } from "../../src/values/views/view";

export function check(holds, problem) {
  if (!holds) throw new Error(problem);
}

export function checkInvariants(hash, locks, others) {
  const parts = Table.partsOf(hash[TABLE]);
  const { entries, codes, index, holes, firstLive } = parts;
  let counted = 0;
  for (let slot = 0; slot < entries.length; slot += 2) {
    const key = entries[slot];
    const code = codes?.[slot / 2] ?? NO_CODE;
    if (key === HOLE) {
      counted++;
      check(entries[slot + 1] === undefined, "1: a hole has a value");
      check(code === NO_CODE, "3: a hole has a code");
      continue;
    }
    check(slot >= firstLive, "1: a live entry lies before firstLive");
    check(
      (code !== NO_CODE) === needsEql(key, hash.comparesByIdentity()),
      "3: a code is missing or needless",
    );
    if (index === undefined) continue;
    const found = code ? index.allWithCode(code, codes) : [index.find(normalKey(key), plainCode(key))];
    check(found.includes(slot), "4: the index misses a key");
    check(index.codeAt(slot) === (code || plainCode(key)), "4: the index has a wrong code");
  }
  check(counted === holes, "1: the holes are miscounted");
  check(locks > 0 || holes <= (hash.size <= 8 ? 0 : 2 * hash.size), "2: there are too many holes");
  check(codes === undefined || codes.length === entries.length / 2, "3: the codes are out of step");
  for (const [key, slot] of index?.slots ?? [])
    check(entries[slot] === key, "4: the index holds a deleted key");
  check(parts.locks === locks, "5: the locks are miscounted");
  for (const other of others.filter((each) => each !== hash)) {
    const theirs = Table.partsOf(other[TABLE]);
    const isShared = (name) => parts[name] !== undefined && parts[name] === theirs[name];
    check(!["entries", "codes", "index"].some(isShared), "6: two tables share storage");
  }
}
