guests = {}
(1..9).each { |n| guests[["A", n]] = n }

seat = guests.keys[0]
seat[0] = "B"
p guests.keys[0]
p guests[["B", 1]]

guests.rehash
p guests[["B", 1]]
