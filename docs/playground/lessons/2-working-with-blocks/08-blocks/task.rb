scores = { "Ada" => 7, "Bo" => 4 }
p scores

total = 0
scores.each do |name, points|
  puts "#{name} has #{points}"
  total += points
end
p total
