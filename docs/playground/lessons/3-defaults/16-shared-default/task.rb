teams = Hash.new([])
teams[:red] << "Ada"
teams[:blue] << "Bo"
p teams[:red]
p teams.key?(:red)
p teams.size
