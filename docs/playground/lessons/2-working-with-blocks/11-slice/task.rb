box = { x: 1, y: 2, w: 30 }
p box.slice(:y, :z, :x)
p box.values_at(:y, :z)
p box.except(:x, :y)
