Point = Data.define(:x, :y)

home = Point.new(1, 2)
places = { home => "home" }
p places[Point.new(1, 2)]

places[home.with(y: 3)] = "shop"
p places
