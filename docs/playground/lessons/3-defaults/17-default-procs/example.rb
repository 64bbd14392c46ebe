lists = Hash.new { |hash, key| hash[key] = [] }
lists["fruit"] << "fig"
lists["nuts"] << "pecan"
p lists

p lists["herbs"]
p lists.keys
