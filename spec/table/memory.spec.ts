import { Table } from "../../src/table/table";
import { TABLE } from "../../src/values/views/view";
import { RubyHash } from "../../src";
import { range } from "../support/fixtures";
import { inFreshProcess } from "../support/fresh-process";

it("a hash holds no memory for what it no longer has", () => {
  const megabytes = inFreshProcess(({ RubyHash }) => {
    class Heavy {
      load = new Array(12_500).fill(0.5);
    }
    const integers = (size) => RubyHash.from(Array.from({ length: size }, (_, i) => [i, i]));
    const heldBy = (make) => {
      globalThis.gc();
      const before = process.memoryUsage().heapUsed;
      globalThis.kept = [globalThis.kept, make()];
      globalThis.gc();
      return (process.memoryUsage().heapUsed - before) / 1e6;
    };
    return {
      deletedKeys: heldBy(() => {
        const hash = integers(2000);
        for (let i = 0; i < 300; i++) {
          const key = new Heavy();
          hash.set(key, i).delete(key);
        }
        return hash;
      }),
      laterKeysOfTheSource: heldBy(() => {
        const source = integers(20);
        const copy = source.dup();
        for (let i = 0; i < 300; i++) source.set(new Heavy(), i);
        return copy;
      }),
      clearedUnderAnIterator: heldBy(() => {
        const hash = integers(500_000);
        const iterator = hash.each();
        iterator.next();
        return [hash.clear(), iterator];
      }),
    };
  });
  expect(Object.entries(megabytes).filter(([, held]) => held > 2)).toEqual([]);
});

it("an abandoned iterator does not keep the holes, and can still go on", () => {
  const hash = RubyHash.from(range(5000).map((i) => [i, i]));
  const keys = hash.eachKey();
  expect([keys.next(), keys.next()]).toEqual([0, 1]);
  for (const i of range(5000)) if (i % 1000 !== 1) hash.delete(i);
  expect(Table.partsOf(hash[TABLE]).entries).toHaveLength(10);
  expect([keys.next(), keys.next()]).toEqual([1001, 2001]);
});
