// Finds the shortest way through a maze, breadth first, and draws it.
import { Data, enumerable, Enumerator, puts, RubyHash, RubySet, toS } from "ruby-hash";

// prettier-ignore
const MAZE = [
  "S..#......",
  ".#.#.####.",
  ".#...#..#.",
  ".####..##.",
  "...#..#..E",
];

class Point extends Data.define("x", "y")<[number, number]> {
  neighbours() {
    const { x, y } = this;
    return enumerable([new Point(x + 1, y), new Point(x, y + 1), new Point(x - 1, y), new Point(x, y - 1)]);
  }
}

function distancesFrom(start: Point, walkable: RubySet<Point>) {
  const distances = RubyHash.of(start, 0);
  const queue = [start];
  for (const here of queue) {
    for (const there of here.neighbours().grep(walkable)) {
      if (distances.has(there)) continue;
      distances.set(there, distances.fetch(here) + 1);
      queue.push(there);
    }
  }
  return distances;
}

function routeTo(goal: Point, distances: RubyHash<Point, number>) {
  const distance = (point: Point) => distances.fetch(point, Infinity);
  const steps = Enumerator.produce(goal, (here) => here.neighbours().minBy(distance) ?? here);
  return new RubySet(steps.take(distances.fetch(goal) + 1));
}

const grid = new RubyHash<Point, string>();
MAZE.forEach((row, y) => [...row].forEach((tile, x) => grid.set(new Point(x, y), tile)));

const places = grid.invert();
const [start, goal] = [places.fetch("S"), places.fetch("E")];
const walkable = new RubySet(grid.reject((_point, tile) => tile === "#").keys());
const distances = distancesFrom(start, walkable);
const route = routeTo(goal, distances);

puts(`${distances.fetch(goal)} steps from ${start} to ${goal}`);
const rows = grid.groupBy((point) => point.y);
rows.eachValue((row) => {
  puts(row.map(([point, tile]) => (tile === "." && route.includes(point) ? "o" : tile)).join(""));
});
puts(`Tiles: ${enumerable(grid.values()).tally()}`);
puts(`Out of reach: ${toS(walkable.difference(distances.keys()).map((point) => point.toH()))}`);
