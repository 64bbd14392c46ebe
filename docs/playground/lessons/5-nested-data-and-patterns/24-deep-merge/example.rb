def deep_merge(base, other)
  base.merge(other) do |key, a, b|
    both = a.is_a?(Hash) && b.is_a?(Hash)
    both ? deep_merge(a, b) : b
  end
end

base = { "db" => { "host" => "dev", "port" => 1 } }
local = { "db" => { "port" => 2 } }

p base.dig("db", "host")
p base.merge(local)
p deep_merge(base, local)
