order = { "tea" => 2 }
order["cake"] = 1
p order.key?("cake")
p order
