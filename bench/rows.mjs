// The table's rows. `repeat` is how often one timed run does the job; `targets` are the most that this
// library's time may be, as a multiple of another contender's.

const bulk = (name, title = `\`${name}\` on 100k entries`, ruby = 0.7) => ({
  name,
  title,
  repeat: 10,
  targets: { ruby },
});
const lookedUp = (name) => bulk(`${name}ThenGet`, `\`${name}\`, then one lookup`, 1.5);
const searched = (name) => ({
  name: `${name}ThenGetAll`,
  title: `\`${name}\`, then 100k lookups`,
  repeat: 3,
  targets: {},
});

export const ROWS = [
  { name: "countWords", title: "count 1M words, 50k distinct", targets: { ruby: 0.5, map: 1.3 } },
  { name: "integers", title: "set, then get, 500k integers", targets: { ruby: 1, map: 1.5 } },
  { name: "countPoints", title: "count 200k `[x, y]` keys", targets: { ruby: 0.5, map: 0.8 } },
  { name: "countRecords", title: "count 100k record keys", targets: { ruby: 0.5, map: 0.8 } },
  { name: "countObjects", title: "the same with plain objects as keys", targets: { ruby: 0.5, map: 0.8 } },
  { name: "small", title: "200k times: build 4 keys, `merge`, `slice`", targets: { ruby: 0.7 } },
  ...["select", "transformValues", "dup", "each", "map", "groupBy"].map((name) => bulk(name)),
  { ...bulk("sortBy"), repeat: 3 },
  { name: "merge", title: "`merge` 100k with 100k, with a block", repeat: 3, targets: { ruby: 1 } },
  lookedUp("select"),
  lookedUp("dup"),
  { ...lookedUp("merge"), repeat: 3 },
  ...["select", "dup", "merge"].map(searched),
  { name: "dupThenSet", title: "`dup`, then one write", repeat: 10, targets: {} },
  { name: "drain", title: "fill 100k, drain with `shift`", targets: { ruby: 1 } },
  { name: "lru", title: "LRU cache of 10k, 500k requests", targets: { ruby: 1 } },
  { name: "deepMerge", title: "`deepMerge`, 8 wide and 4 deep", repeat: 100, targets: { ruby: 0.7 } },
  { name: "deepMergeObjects", title: "the same on plain objects", repeat: 100, targets: { ruby: 0.7 } },
  { name: "deepMergeCopy", title: "plain objects with `copy: true`", repeat: 100, targets: { libraries: 1 } },
  { name: "mergeBy", title: "`mergeBy` over 100k records", targets: { ruby: 0.7 } },
  { name: "parseJson", title: "`parseJson` of 4 MB", targets: { ruby: 1 } },
].map((row) => ({ repeat: 1, ...row, targets: { immutable: 0.25, ...row.targets } }));
