# Deep merge
#
# `merge` looks only at the top level, so a nested hash is replaced whole. A deep merge goes down wherever
# both sides hold a hash; anything else, an array too, is still replaced. Ruby gets `deep_merge` from Rails,
# which is not loaded here, but it is only a merge block that calls itself.

class Hash
  def deep_merge(other)
    merge(other) do |_key, a, b|
      a.is_a?(Hash) && b.is_a?(Hash) ? a.deep_merge(b) : b
    end
  end
end

base = { "db" => { "host" => "dev", "ports" => [1] } }
local = { "db" => { "ports" => [2] } }

p base.merge(local)
p base.deep_merge(local)
