prices = { "tea" => 3, "cake" => 5 }
p prices
p prices["cake"]
p prices["soup"]
