# Merge blocks
#
# When both hashes have a key, `merge` takes the argument's value. Give it a block to settle such clashes
# yourself: it gets the key and both values, and runs only for keys on both sides. `merge` makes a new hash,
# while `merge!` changes this one.

stock = { "pears" => 3, "figs" => 1 }
delivery = { "figs" => 4, "plums" => 2 }

p stock.merge(delivery)
p stock.merge(delivery) { |_key, a, b| a + b }
p stock

stock.merge!(delivery) { |_key, a, _b| a }
p stock
