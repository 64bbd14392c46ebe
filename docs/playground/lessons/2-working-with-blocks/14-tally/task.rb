rolls = [4, 6, 1, 6, 1, 6]
p rolls
counts = rolls.tally
p counts
p counts.sort_by { |face, n| -n }
