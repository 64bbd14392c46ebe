floors = { 3 => "toys", 1 => "food" }
p floors.keys

floors[3] = "games"
p floors

floors.delete(3)
floors[3] = "books"
p floors
