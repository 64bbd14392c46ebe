prices = { "tea" => 3 }
p prices.fetch("tea")
p prices.fetch("cake", 0)
p prices.fetch("tae")
