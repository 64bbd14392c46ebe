fares = { (0..17) => 2, (18..64) => 5 }
p fares.select { |ages, fare| ages === 36 }
