teams = Hash.new { |hash, key| hash[key] = [] }
teams["red"] << "Ada"
teams["blue"] << "Bo"
teams["red"] << "Cy"
p teams
