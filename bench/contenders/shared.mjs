/** Keys of every type, to make call sites as polymorphic as they are in a real program. */
export function mixedKeys(count) {
  const makers = [
    (i) => i,
    (i) => `key${i}`,
    (i) => Symbol.for(`key${i}`),
    (i) => i + 0.5,
    (i) => [i, "a"],
    (i) => ({ id: i }),
    (i) => [null, true, false][i % 3],
  ];
  return Array.from({ length: count }, (_, i) => makers[i % makers.length](i));
}

export const WARM_UP_SIZES = [...Array(300).fill(5), ...Array(100).fill(30), ...Array(5).fill(3000)];

export function warmUpMerge(merge) {
  for (let i = 0; i < 3000; i++) {
    const tree = (leaf) => ({
      [`a${i % 50}`]: { list: [i], [`b${i % 7}`]: { leaf } },
      text: "x",
      none: null,
    });
    merge(tree(i), tree(`${i}`));
  }
}

/** The rows on 100k entries: each job alone, and followed by many lookups, of which half miss. */
export function bulkWorkloads(build, jobs) {
  const workloads = {};
  // No job changes its inputs, so they are built once.
  let hash, other;
  for (const [name, job] of Object.entries(jobs)) {
    const followedBy = (after) => (data) => {
      hash ??= build(data.pairs);
      other ??= build(data.otherPairs);
      const keys = data.otherPairs.map(([key]) => key);
      return () => after(job(hash, other), keys);
    };
    workloads[name] = followedBy((result) => result);
    workloads[`${name}ThenGetAll`] = followedBy((result, keys) =>
      keys.reduce((sum, key) => sum + (result.get(key) ?? 0), 0),
    );
  }
  return workloads;
}

/** A contender that has only a deep merge, whose result shares nothing with its inputs. */
export function copyingMerge(merge) {
  return {
    warmUp: () => warmUpMerge(merge),
    workloads: {
      deepMergeCopy:
        ({ trees: [a, b] }) =>
        () =>
          merge(a, b),
    },
  };
}

/** The open cells next to one, for the flood fill. */
export function neighbours(maze, [x, y]) {
  const around = [
    [x + 1, y],
    [x - 1, y],
    [x, y + 1],
    [x, y - 1],
  ];
  return around.filter(([column, row]) => maze[row]?.[column] === ".");
}
