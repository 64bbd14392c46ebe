limits = { "retries" => 0 }
p limits["retries"] || 3
p limits["timeout"] || 30

puts "0 is true" if limits["retries"]
