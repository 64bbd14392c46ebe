stock = { "pears" => 3, "figs" => 12 }

stock.each { |name, count| p count }

stock.each do |name, count|
  puts "We have #{count} #{name}"
end
