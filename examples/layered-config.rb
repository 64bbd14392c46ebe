# Builds the settings from three layers: the defaults, an environment, and variables such as APP__LOG__LEVEL.
require "yaml"

LAYERS = YAML.load(File.read("#{__dir__}/layered-config.yml"), symbolize_names: true, aliases: true)

# Ruby has no deep_merge, flatten_keys or bury of its own. The TypeScript takes all three from ruby-hash.
def deep_merge(base, other)
  base.merge(other) do |_key, mine, theirs|
    mine.is_a?(Hash) && theirs.is_a?(Hash) ? deep_merge(mine, theirs) : theirs
  end
end

def flatten_keys(hash, prefix = nil)
  hash.each_with_object({}) do |(key, value), flat|
    path = [prefix, key].compact.join(".")
    flat.merge!(value.is_a?(Hash) ? flatten_keys(value, path) : {path => value})
  end
end

def overrides(variables)
  variables.each_with_object({}) do |(name, text), layer|
    next unless name.start_with?("APP__")
    *path, last = name.downcase.split("__").drop(1).map(&:to_sym)
    path.inject(layer) { |hash, key| hash[key] ||= {} }[last] = YAML.load(text)
  end
end

def settings_for(environment, variables = {})
  layers = [LAYERS.fetch(:default), LAYERS.fetch(environment), overrides(variables)]
  layers.inject { |merged, layer| deep_merge(merged, layer) }
end

variables = {"APP__DATABASE__PORT" => "6432", "APP__LOG__LEVEL" => ":warn", "LANG" => "C"}
settings = settings_for(:production, variables)

settings => {database: {host:, port:, pool:}, log: {level:, colour:}, features:}
puts "Connecting to #{host}:#{port} with #{pool - 1} spare connections"
puts "Logging at #{level}, #{colour ? "in" : "without"} colour"
puts "Features: #{features.map(&:upcase).join(", ")}"

puts "Changed from staging:"
staging = flatten_keys(settings_for(:staging))
flatten_keys(settings).each do |path, value|
  puts "  #{path}: #{staging[path].inspect} -> #{value.inspect}" unless staging[path] == value
end

begin
  settings_for(:preview)
rescue KeyError => error
  puts "No settings for #{error.key}. Choose from #{LAYERS.except(:default).keys}."
end
