# case/in
#
# A hash pattern names the keys that must be there, and what their values must match. Other keys may be there
# too, a key that holds nil counts, and `{}` alone matches only an empty hash. In TypeScript a pattern is an
# ordinary object or array, `caseOf` stands for `case`, and `destructure` stands for `=>`.

def describe(event)
  case event
  in { type: "click", at: [Numeric => x, Numeric => y] } then x + y
  in { type: "key", key: String => key } then key.upcase
  in {} then "empty"
  else "unknown"
  end
end

p describe({ type: "click", at: [3, 4], button: 1 })
p describe({ type: "key", key: "q" })
p describe({ type: "key", key: nil })
p describe({})

config = { db: { host: "x", port: 5432 } }
config => { db: { port: Numeric => port } }
p port + 1
