p [2] == [2.0]

sizes = { 2 => "small" }
sizes[2.0] = "large"
p sizes[2]
p sizes.size
