name = "Ada" # a variable
puts name
p name
p [1, "two"]
p nil
