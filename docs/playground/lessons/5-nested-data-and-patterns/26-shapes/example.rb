user = { name: "Ada", age: 36 }
p((user in { name: String }))
p((user in { name: "Bo" }))
p((user in { age: Integer }))
p((user in { email: String }))
