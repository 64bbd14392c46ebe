user = { name: "Ada", age: 36 }
p user
p user[:name]
p user[:age]

# This key is a string, so a symbol misses.
form = { "name" => "Ada" }
p form[:name]
