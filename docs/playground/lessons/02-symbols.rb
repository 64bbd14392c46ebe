# Symbols and strings
#
# The symbol `:name` and the string `"name"` are different keys, and one hash can hold both. Ruby's
# `{ name: "Ada" }` has a symbol key. The same text in TypeScript has a string key, so write `sym("name")`
# where you mean the symbol.

user = { name: "Ada" }
p user[:name]
p user["name"]

user["name"] = "Grace"
p user

# As strings the two keys collide. The last wins.
p user.transform_keys(&:to_s)
