// How time and memory grow. Prints Markdown tables.
import { RubyHash } from "ruby-hash";
import { warmUp } from "./contenders/ruby-hash.mjs";
import { times } from "./data.mjs";
import { printTable, verdict } from "./report.mjs";
import { median, memoryInUse, timed } from "./timing.mjs";

function permutation(index) {
  const pool = times(10, (digit) => digit);
  let rest = index;
  return times(10, (taken) => {
    const [digit] = pool.splice(rest % (10 - taken), 1);
    rest = Math.floor(rest / (10 - taken));
    return digit;
  });
}

class Token {}

const KEYS = {
  integers: (i) => i,
  "multiples of 2^20": (i) => i * 2 ** 20,
  fractions: (i) => (i + 0.5) / 2 ** 20,
  strings: (i) => `key${i}`,
  "strings with a 100-character prefix": (i) => ["p".repeat(100), i].join(""),
  symbols: (i) => Symbol.for(`key${i}`),
  "grid of small integers": (i) => [i % 1000, Math.floor(i / 1000)],
  "`[i, i]`": (i) => [i, i],
  "permutations of ten digits": permutation,
  "`[fraction]`": (i) => [(i + 0.5) / 2 ** 20],
  "`[string with a 100-character prefix]`": (i) => [["p".repeat(100), i].join("")],
  "records with swapped values": (i) => (i % 2 ? { a: i >> 1, b: -1 } : { a: -1, b: i >> 1 }),
  "objects by identity": () => new Token(),
};

function nanosecondsPerOperation(keys, runs) {
  const samples = times(runs, () =>
    timed(() => {
      const hash = new RubyHash();
      for (const key of keys) hash.set(key, 1);
      if (keys.reduce((sum, key) => sum + hash.get(key), 0) !== hash.size) throw new Error("keys collapsed");
    }),
  );
  return (median(samples) * 1e6) / (2 * keys.length);
}

function bytesHeldBy(make) {
  const before = memoryInUse();
  const held = make();
  const bytes = memoryInUse() - before;
  // Reading it here keeps it alive through the measurement.
  return held === undefined ? 0 : bytes;
}

function integerEntries(container) {
  for (let i = 0; i < 1_000_000; i++) container.set(i, i);
  return container;
}

function printMemory() {
  const cases = [
    ["1M integer entries", 1.7, (Type) => integerEntries(new Type())],
    [
      "100k hashes of 4 keys",
      1,
      (Type) => times(100_000, (i) => new Type().set("a", i).set("b", 2).set("c", 3).set("d", 4)),
    ],
  ];
  const rows = cases.map(([title, target, make]) => {
    const [ours, maps] = [RubyHash, Map].map((Type) => median(times(3, () => bytesHeldBy(() => make(Type)))));
    return [title, (ours / 1e6).toFixed(1), (maps / 1e6).toFixed(1), verdict(ours / maps, target)];
  });
  printTable(["memory", "MB", "`Map`, MB", "× `Map`"], rows);
}

function printGrowth() {
  const rows = Object.entries(KEYS).map(([title, make]) => {
    const small = nanosecondsPerOperation(times(100_000, make), 5);
    const large = nanosecondsPerOperation(times(1_000_000, make), 3);
    return [title, small.toFixed(0), large.toFixed(0), verdict(large / small, 3)];
  });
  printTable(["keys", "ns at 100k", "ns at 1M", "growth"], rows);
}

function printChurn() {
  const hash = RubyHash.from(times(100, (i) => [`key${i}`, i]));
  const churn = (rounds) => {
    for (let i = 0; i < rounds; i++) hash.set(i + 0.5, i).delete(i + 0.5);
    return memoryInUse();
  };
  const before = churn(100_000);
  const growth = (churn(10_000_000) - before) / 1000;
  console.log(
    `Ten million rounds of insert and delete on ${hash.size} entries changed the heap by ${growth.toFixed(0)} kB.\n`,
  );
}

function printLimit() {
  const hash = new RubyHash();
  try {
    for (let i = 0; ; i++) hash.set(i, i);
  } catch (error) {
    console.log(`A hash of ${hash.size} entries refused one more with \`${error}\`.\n`);
  }
}

warmUp();
printMemory();
printGrowth();
printChurn();
printLimit();
