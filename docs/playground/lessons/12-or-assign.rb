# ||= and false
#
# `h[key] ||= value` assigns when the key gives `nil` or `false`, and `getOrStore` does the same. A `0` is
# true in Ruby, so it stays. This makes `||=` a poor cache for a yes-or-no answer: a stored `false` is worked
# out again every time. Ask whether the key is there instead.

settings = { "retries" => 0, "color" => false }
settings["retries"] ||= 3
settings["color"] ||= true
p settings

calls = Hash.new(0)
even = ->(n) { calls[n] += 1; n.even? }

cache = {}
[2, 2, 3, 3].each { |n| cache[n] ||= even.(n) }
p calls

[5, 5].each do |n|
  cache[n] = even.(n) unless cache.key?(n)
end
p calls
