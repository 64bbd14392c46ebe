# Changing while iterating
#
# Inside `each` you may change a key's value or delete it, but adding a key raises an error. To add keys as you go,
# walk over `keys`, which is a separate array.

stock = { "pears" => 3, "figs" => 0 }
stock.each do |name, count|
  stock[name] = count * 2
  stock.delete(name) if count == 0
end
p stock

begin
  stock.each { |name, _| stock["dry #{name}"] = 1 }
rescue => error
  p error.message
end

stock.keys.each { |name| stock["dry #{name}"] = 1 }
p stock
