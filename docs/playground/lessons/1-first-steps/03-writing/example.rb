stock = {}
stock["pears"] = 3
stock["figs"] = 12
p stock

p stock.delete("pears")
p stock.key?("pears")
