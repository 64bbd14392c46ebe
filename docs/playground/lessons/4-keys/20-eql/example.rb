p [1, 2] == [1, 2]
p 1 == 1.0
p 1.eql?(1.0)

names = { 1 => "one" }
p names[1]
p names[1.0]
