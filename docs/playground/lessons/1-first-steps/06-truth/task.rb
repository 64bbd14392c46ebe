sound = { "volume" => 0 }
p sound["volume"] || 11
p sound["bass"] || 5
