parcels = {}
(1..9).each { |n| parcels[["A", n]] = n * 10 }

place = parcels.keys[0]
place[0] = "B"
parcels.rehash
p parcels[["B", 1]]
