def deep_merge(base, other)
  base.merge(other) do |key, a, b|
    both = a.is_a?(Hash) && b.is_a?(Hash)
    both ? deep_merge(a, b) : b
  end
end

theme = { "font" => { "name" => "Lato", "size" => 12 } }
user = { "font" => { "size" => 16 } }

look = deep_merge(theme, user)
p look.dig("font", "name")
p look.dig("font", "size")
