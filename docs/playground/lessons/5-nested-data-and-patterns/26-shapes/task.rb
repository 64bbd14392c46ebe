rows = [
  { name: "Ada", age: 36, admin: true },
  { name: "Bo", age: 9 },
  { age: 50 },
]
adults = rows.select do |row|
  row in { name: String, age: 18..120 }
end
p adults
