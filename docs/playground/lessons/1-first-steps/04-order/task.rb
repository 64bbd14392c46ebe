queue = { "Cy" => 1, "Bo" => 2, "Al" => 3 }
queue["Bo"] = 9
p queue.keys

queue.delete("Cy")
queue["Cy"] = 1
p queue.keys
