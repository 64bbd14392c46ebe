words = ["fig", "pear", "nut", "plum"]
by_size = words.group_by { |word| word.size }
p by_size
p by_size[4]
