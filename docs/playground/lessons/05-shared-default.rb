# The shared default
#
# `Hash.new(x)` answers every missing key with that one object, and stores nothing. This suits a number,
# since `+=` assigns a new one. With an array it is a trap: `<<` changes the default itself, and the hash
# stays empty.

counts = Hash.new(0)
counts["figs"] += 1
p counts

lists = Hash.new([])
lists["fruit"] << "fig"
lists["nuts"] << "pecan"

p lists
p lists["anything"]
