stock = { "pears" => 3, "figs" => 12 }
p stock
p stock["figs"]
p stock["plums"]
p stock.size
