board = {}
board[[0, 1]] = "knight"
p board[[0, 1]]
p board[[1, 0]]

# Another array, but the same key.
board[[0, 1]] = "queen"
p board
