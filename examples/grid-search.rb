# Finds the shortest way through a maze, breadth first, and draws it.
MAZE = [
  "S..#......",
  ".#.#.####.",
  ".#...#..#.",
  ".####..##.",
  "...#..#..E",
]

Point = Data.define(:x, :y) do
  def neighbours = [Point.new(x + 1, y), Point.new(x, y + 1), Point.new(x - 1, y), Point.new(x, y - 1)]
end

def distances_from(start, walkable)
  distances = {start => 0}
  queue = [start]
  while (here = queue.shift)
    here.neighbours.grep(walkable).each do |there|
      next if distances.key?(there)
      distances[there] = distances.fetch(here) + 1
      queue << there
    end
  end
  distances
end

def route_to(goal, distances)
  steps = Enumerator.produce(goal) do |here|
    here.neighbours.min_by { |there| distances.fetch(there, Float::INFINITY) }
  end
  steps.take(distances.fetch(goal) + 1).to_set
end

grid = {}
MAZE.each_with_index do |row, y|
  row.each_char.with_index { |tile, x| grid[Point.new(x, y)] = tile }
end

start, goal = grid.invert.fetch_values("S", "E")
walkable = grid.reject { |_point, tile| tile == "#" }.keys.to_set
distances = distances_from(start, walkable)
route = route_to(goal, distances)

puts "#{distances.fetch(goal)} steps from #{start} to #{goal}"
rows = grid.group_by { |point, _tile| point.y }
rows.each_value do |row|
  puts row.map { |point, tile| tile == "." && route.include?(point) ? "o" : tile }.join
end
puts "Tiles: #{grid.values.tally}"
puts "Out of reach: #{(walkable - distances.keys).map(&:to_h)}"
