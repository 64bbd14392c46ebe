game = { "lives" => 0, "music" => false }
game["lives"] ||= 3
game["music"] ||= true
game["level"] ||= 1
p game
