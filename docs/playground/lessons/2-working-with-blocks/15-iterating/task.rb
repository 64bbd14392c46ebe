menu = { "tea" => 3, "cola" => 4 }
menu.keys.each do |drink|
  menu["large #{drink}"] = menu.fetch(drink) * 2
end
p menu
