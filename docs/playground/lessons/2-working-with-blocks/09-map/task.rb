minutes = { "tea" => 3, "eggs" => 8 }
p minutes
p minutes.transform_values { |n| n * 60 }
p minutes.map { |food, n| "#{food}: #{n}" }
