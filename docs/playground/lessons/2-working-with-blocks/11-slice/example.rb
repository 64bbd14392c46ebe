user = { name: "Ada", age: 36, pin: 1234 }
p user.slice(:age, :name)
p user.except(:pin)
p user.values_at(:name, :age)
