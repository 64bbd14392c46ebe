stock = { "pears" => 3, "figs" => 0 }
p stock.select { |name, count| count > 0 }
p stock.reject { |name, count| count > 0 }
p stock

stock.select! { |name, count| count > 0 }
p stock
