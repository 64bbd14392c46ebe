# Changed keys and rehash
#
# A hash files each key under a code worked out when the key goes in. Change the key afterwards and the
# entry is still there, but neither the old contents nor the new ones find it. `rehash` files every key
# again. (In a smaller hash, Ruby now and then finds a changed key by luck.)

guests = {}
(1..9).each { |n| guests[["A", n]] = n }

seat = guests.keys.first
seat[0] = "B"
p guests.first
p guests[["A", 1]]
p guests[["B", 1]]

guests.rehash
p guests[["B", 1]]
