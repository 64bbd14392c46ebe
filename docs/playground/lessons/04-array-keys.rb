# Arrays as keys
#
# Two arrays with the same contents are the same key, so a pair of coordinates makes a good one. The order
# of the items counts. A JavaScript `Map` would treat each `[0, 0]` as a new key.

board = {}
board[[0, 0]] = "rook"
board[[0, 1]] = "knight"

p board[[0, 1]]
p board[[1, 0]]

# Another array, but the same key.
board[[0, 0]] = "queen"
p board
