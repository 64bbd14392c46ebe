p String === "Ada"
p (1..9) === 36

row = { "id" => 7, "name" => "Ada", "age" => 36 }
p row.values.grep(String)
p row.values.grep(1..9)
p row.keys.grep(/e$/)
