stock = { "pears" => 3, "figs" => 0 }
stock.each do |name, count|
  stock[name] = count * 2
  stock.delete(name) if count == 0
end
p stock

stock.each { |name, count| stock["nuts"] = count }
