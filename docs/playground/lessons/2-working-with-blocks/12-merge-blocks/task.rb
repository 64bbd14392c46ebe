corner = { "tea" => 3, "jam" => 6 }
market = { "tea" => 4, "jam" => 5, "rice" => 2 }
p corner.merge(market) { |key, a, b| [a, b].min }
