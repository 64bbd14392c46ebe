stock = { "pears" => 3, "figs" => 1 }
delivery = { "figs" => 4, "plums" => 2 }

p stock.merge(delivery)
p stock.merge(delivery) { |key, a, b| a + b }
p stock
