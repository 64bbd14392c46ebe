# Patterns
#
# `grep`, `all?` and `case` test a value with `pattern === value`. A class matches its instances, a range
# what lies between its ends, and a regexp the strings that it finds a match in. JavaScript's `===` means
# something else, so write `matches(pattern, value)`. A hash never matches its keys this way: a range as a
# key is found only by an equal range.

row = { "id" => 7, "name" => "Ada", "age" => 36 }
p row.each_value.grep(String)
p row.each_value.grep(18..)
p row.each_key.grep_v(/e$/)
p row.each_key.all?(String)

fares = { (0..17) => "child", (18..) => "adult" }
p fares[36]
p fares[0..17]
p fares.find { |ages, _fare| ages === 36 }
