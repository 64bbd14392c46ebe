drink = "tea"
puts drink
p drink
p [drink, nil]
