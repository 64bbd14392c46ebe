// The inputs that every contender reads, from one seeded generator.

export function seededRandom(seed) {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

export function makeData() {
  const random = seededRandom(1);
  const letters = (count) => times(count, () => String.fromCharCode(97 + random(26))).join("");
  const shuffled = (items) => {
    for (let i = items.length - 1; i > 0; i--) {
      const j = random(i + 1);
      [items[i], items[j]] = [items[j], items[i]];
    }
    return items;
  };
  // Six of each level's eight keys are in both trees.
  const tree = (depth, shift) =>
    depth === 0
      ? random(1000)
      : Object.fromEntries(times(8, (i) => [`key${i + shift}`, tree(depth - 1, shift)]));
  const user = (id) => ({
    id,
    name: letters(10),
    email: `${letters(8)}@example.com`,
    active: id % 3 > 0,
    score: random(10000) + 0.5,
    tags: times(3, () => letters(5)),
    address: { city: letters(9), zip: `${random(99999)}`, note: 'a "quoted"\nline' },
  });

  const vocabulary = times(50_000, (i) => letters(2 + random(6)) + i.toString(36));
  const names = times(150_000, (i) => `${letters(5)}${i}`);
  const numbers = shuffled(times(100_000, (i) => i));
  return {
    text: times(1_000_000, (i) => vocabulary[i < 50_000 ? i : random(50_000)]).join(" "),
    integers: shuffled(times(500_000, (i) => i * 7)),
    points: times(200_000, () => [random(300), random(300)]),
    records: times(100_000, () => ({ os: vocabulary[random(200)], version: random(100) })),
    pairs: numbers.map((number, i) => [names[i], number]),
    otherPairs: numbers.map((number, i) => [names[i + 50_000], number]),
    requests: times(500_000, () => names[random(20_000)]),
    trees: [tree(4, 0), tree(4, 2)],
    rows: times(100_000, (i) => ({ id: random(25_000), [`q${i % 4}`]: random(100), total: random(100) })),
    sales: times(100_000, () => ({ region: vocabulary[random(500)], units: random(50), price: random(900) })),
    // One cell in four is a wall, and the top row is open.
    maze: times(300, (y) => times(300, () => (y > 0 && random(4) === 0 ? "#" : ".")).join("")),
    users: JSON.stringify(times(5000, user)),
    json: JSON.stringify(times(19_300, user)),
  };
}
