# Order
#
# A hash remembers the order in which its keys first arrived, whatever kind of key they are. Giving a key a
# new value keeps its place; deleting it and adding it again sends it to the back. Order plays no part in
# `==`.

floors = { 3 => "toys", 1 => "food", 2 => "books" }
p floors.keys

floors[3] = "games"
p floors

floors.delete(1)
floors[1] = "cafe"
p floors

p floors == floors.sort.to_h
