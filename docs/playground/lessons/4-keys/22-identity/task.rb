a = [1]
b = a

seen = {}.compare_by_identity
seen[a] = "first"
seen[b] = "second"
seen[[1]] = "third"
p seen.size
p seen[a]
p seen[[1]]
