// The table's rows. `repeat` is how often one timed run does the job.

/** The most that this library's time may be, as a multiple of another contender's. */
export const TARGETS = {
  mean: 0.7,
  ruby: 1.9,
  primitiveKeys: 1.3,
  structuralKeys: 1,
  fastify: 1.2,
  "es-toolkit": 1,
  lodash: 1,
};

const row = (name, title, repeat = 1, more = {}) => ({
  name,
  title,
  repeat,
  targets: { ...TARGETS, map: TARGETS.primitiveKeys },
  ...more,
});
const structural = (name, title) =>
  row(name, title, 1, { targets: { ...TARGETS, map: TARGETS.structuralKeys } });

/** These are set up anew for each run, so that no contender finds the words already hashed. */
const words = (name, title) => row(name, title, 1, { fresh: true });

export const ROWS = [
  words("countWords", "count 1M words with `increment`"),
  words("countWordsByHand", "the same with `get` and `set`"),
  row("integers", "set, then get, 500k integers"),
  structural("countPoints", "count 200k `[x, y]` keys"),
  structural("countRecords", "count 100k hashes as keys"),
  structural("countObjects", "count 100k plain objects as keys"),
  words("tally", "`tally` of 200k words"),
  words("uniq", "`uniq` of 200k words"),
  row("small", "200k times: `set` 4 keys, `merge`, `slice`"),
  row("literals", "200k small hashes from literals"),
  row("options", "200k times: `defaults.merge(options).fetch`"),
  row("dig", "300k times: `dig` three deep"),
  ...["each", "select", "transformValues", "map", "groupBy", "equals"].map((name) =>
    row(name, `\`${name}\``, 5),
  ),
  row("forOf", "`for...of`", 5),
  row("eachWithObject", "`eachWithObject` into a new hash", 2),
  row("toH", "`toH` with a block", 2),
  row("sortBy", "`sortBy` a number"),
  row("sortByString", "`sortBy` a string"),
  row("sortByPair", "`sortBy` `[-count, name]`"),
  row("maxBy", "`maxBy(10)`", 5),
  row("min", "`min(100)`", 5),
  row("merge", "`merge` with a block", 2),
  row("selectThenGetAll", "`select`, then 100k lookups", 2),
  row("mergeThenGetAll", "`merge`, then 100k lookups", 2),
  row("dupThenSet", "`dup`, then one write", 5, { targets: {} }),
  row("drain", "fill, then drain with `shift`"),
  row("symbolRows", "rows with symbol keys: `groupBy`, `sum`, `sortBy`"),
  row("symbolRecords", "the same with `symbolRecord`, by name"),
  row("mergeBy", "`mergeBy`"),
  row("deepMerge", "`deepMerge`, 8 wide and 4 deep", 50),
  row("deepMergeObjects", "the same on plain objects", 50),
  row("deepMergeCopy", "plain objects with `copy: true`", 50),
  row("parseJson", "`parseJson` of 4 MB"),
  row("toJson", "`toJson` of 5,000 records", 3),
  row("inspect", "`inspect` of 5,000 records", 3),
  row("lru", "LRU cache of 10k, 500k requests"),
  structural("floodFill", "flood fill over a set of pairs"),
  row("memo", "memoising default proc"),
  row("inject", "20 times: `inject`"),
  // Only the first run can show a slow-down: a warmed process has decided already that pairs are short-lived.
  row("injectAfterSort", "the same, after a kept `sortBy` of 500k"),
];
