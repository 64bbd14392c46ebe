# eql? and ==
#
# Ruby has a loose equality, `==`, and a strict one, `eql?`: `1` and `1.0` pass the first and fail the
# second. A hash finds its keys with `eql?`, but `==` on two hashes compares their values with `==`.
# JavaScript cannot tell `1.0` from `1`, so write `float(1)`.

p 1 == 1.0
p 1.eql?(1.0)

names = { 1 => "integer" }
p names[1.0]

whole = { "price" => 1 }
decimal = { "price" => 1.0 }
p whole == decimal
p whole.eql?(decimal)
