counts = Hash.new(0)
counts["figs"] += 1
p counts
p counts["plums"]

lists = Hash.new([])
lists["fruit"] << "fig"
p lists
p lists["nuts"]
