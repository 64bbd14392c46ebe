Card = Data.define(:rank, :suit)

seen = Hash.new(0)
seen[Card.new(7, "clubs")] += 1
seen[Card.new(7, "clubs")] += 1
p seen[Card.new(7, "clubs")]
p seen.size
