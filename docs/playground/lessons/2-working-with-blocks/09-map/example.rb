stock = { "pears" => 3, "figs" => 12 }
p stock.map { |name, count| count + 1 }
p stock.transform_values { |count| count + 1 }
p stock.transform_keys(&:upcase)
