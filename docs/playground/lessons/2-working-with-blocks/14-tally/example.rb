votes = ["tea", "cola", "tea", "milk", "tea", "cola"]
counts = votes.tally
p counts
p counts.max_by { |drink, n| n }
p counts.sort_by { |drink, n| n }
