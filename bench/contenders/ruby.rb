# frozen_string_literal: true

# Native CRuby. It answers requests as measure.mjs does.
require "digest"
require "json"
require "set"
begin
  require "active_support/core_ext/hash/deep_merge"
rescue LoadError
  warn "ActiveSupport is not installed: Ruby's deep merge rows are left out."
end

DATA_FOLDER, TEMPERATURE = ARGV
DATA_SETS = Hash.new { |read, name| read[name] = JSON.parse(File.read(File.join(DATA_FOLDER, name))) }

def count(keys)
  counts = Hash.new(0)
  keys.each { |key| counts[key] += 1 }
  counts
end

def warm_up
  makers = [->(i) { i }, ->(i) { "key#{i}" }, ->(i) { :"key#{i}" }, ->(i) { i + 0.5 }, ->(i) { [i, "a"] },
            ->(i) { {id: i} }, ->(i) { [nil, true, false][i % 3] }]
  ([5] * 300 + [30] * 100 + [3000] * 5).each do |size|
    hash = count(Array.new(size) { |i| makers[i % makers.size].call(i) })
    hash.select { |key, _| key }.transform_values { [_1] }.merge(hash) { |key, _, _| key }.group_by { |key, _| key.class }
  end
end

BULK = {
  "select" => ->(hash, _) { hash.select { |_key, value| value % 2 == 0 } },
  "transformValues" => ->(hash, _) { hash.transform_values { |value| value + 1 } },
  "forOf" => ->(hash, _) { sum = 0; for _key, value in hash do sum += value & 7 end; sum },
  "eachWithObject" => ->(hash, _) { hash.each_with_object({}) { |(key, value), memo| memo[key] = value + 1 } },
  "toH" => ->(hash, _) { hash.to_h { |key, value| [value, key] } },
  "sortByString" => ->(hash, _) { hash.sort_by { |key, _value| key } },
  "sortByPair" => ->(hash, _) { hash.sort_by { |key, value| [-(value % 100), key] } },
  "maxBy" => ->(hash, _) { hash.max_by(10) { |_key, value| value } },
  "dupThenSet" => ->(hash, _) { hash.dup.tap { _1["new"] = 0 } },
  "each" => ->(hash, _) { sum = 0; hash.each { |_key, value| sum += value & 7 }; sum },
  "map" => ->(hash, _) { hash.map { |_key, value| value * 2 } },
  "groupBy" => ->(hash, _) { hash.group_by { |_key, value| value % 100 } },
  "sortBy" => ->(hash, _) { hash.sort_by { |_key, value| value } },
  "merge" => ->(hash, other) { hash.merge(other) { |_key, mine, theirs| mine + theirs } }
}

def bulk(name, data)
  _, job, after = name.match(/\A(\w+?)(ThenGetAll)?\z/).to_a
  job = BULK.fetch(job)
  hash, other = $bulk_inputs ||= [data["pairs"].to_h, data["otherPairs"].to_h]
  keys = other.keys
  return -> { job.call(hash, other) } unless after

  -> { result = job.call(hash, other); keys.sum { |key| result[key] || 0 } }
end

def flood_fill(maze)
  queue = [[0, 0]]
  seen = Set.new(queue)
  queue.each do |x, y|
    around = [[x + 1, y], [x - 1, y], [x, y + 1], [x, y - 1]]
    around.select { |column, row| column >= 0 && row >= 0 && maze[row]&.getbyte(column) == 46 }
          .each { |cell| queue << cell if seen.add?(cell) }
  end
  seen.size
end

# Returns the job to time, or nil for a row that Ruby does not run.
def workload(name, data)
  case name
  when "countWords", "countWordsByHand" then words = data["text"].split(" "); -> { count(words) }
  when "countPoints" then points = data["points"]; -> { count(points) }
  when "countRecords", "countObjects" then records = data["records"].map { _1.transform_keys(&:to_sym) }; -> { count(records) }
  when "tally" then words = data["text"].split(" ").first(200_000); -> { words.tally }
  when "uniq" then words = data["text"].split(" ").first(200_000); -> { words.uniq }
  when "equals" then a, b = data["pairs"].to_h, data["pairs"].reverse.to_h; -> { a == b }
  when "min" then numbers = data["pairs"].to_h.each_value; -> { numbers.min(100) }
  when "toJson" then records = JSON.parse(data["users"]); -> { JSON.generate(records) }
  when "inspect" then records = JSON.parse(data["users"]); -> { records.inspect }
  when "floodFill" then maze = data["maze"]; -> { flood_fill(maze) }
  when "literals"
    -> { 200_000.times.sum { |i| hash = {id: i, name: "x", age: 3, admin: false}; hash[:id] + hash.size } }
  when "options"
    defaults = {host: "x", port: 80, retries: 3, timeout: 5, verbose: false}
    -> { 200_000.times.sum { |i| defaults.merge(port: i, verbose: true).fetch(:port) } }
  when "dig"
    hash = data["trees"][0]["key0"]
    keys = hash.keys
    -> { 300_000.times.sum { |i| hash.dig(keys[i & 7], keys[(i >> 3) & 7], keys[(i >> 6) & 7]) } }
  when "symbolRows", "symbolRecords"
    rows = data["sales"].map { _1.transform_keys(&:to_sym) }
    lambda do
      rows.group_by { |row| row[:region] }
          .transform_values { |same| same.sum { |row| row[:units] * row[:price] } }
          .sort_by { |region, total| [-total, region] }
    end
  when "inject", "injectAfterSort"
    hash = data["pairs"].to_h
    large = data["integers"].to_h { [_1, -_1] } if name == "injectAfterSort"
    $kept = large && [large.sort_by { |_key, value| value }, large.to_a, large.partition { |key, _value| key.even? }]
    lambda do
      10.times.flat_map do
        [hash.inject(0) { |sum, (_key, value)| sum + (value & 7) }, hash.inject(0) { |most, (key, _value)| [most, key.size].max }]
      end
    end
  when "memo"
    lambda do
      steps = Hash.new { |memo, n| memo[n] = n == 1 ? 0 : 1 + memo[n.even? ? n / 2 : 3 * n + 1] }
      (1..100_000).sum { |n| steps[n] }
    end
  when "integers"
    integers = data["integers"]
    lambda do
      hash = {}
      integers.each { |key| hash[key] = key + 1 }
      integers.sum { |key| hash[key] }
    end
  when "small"
    lambda do
      200_000.times.sum do |i|
        part = {a: i, b: 2, c: 3, d: 4}.merge({b: 5, e: 6}).slice(:a, :b, :e)
        part[:a] + part[:b] + part.size
      end
    end
  when "drain"
    pairs = data["pairs"]
    lambda do
      queue = {}
      pairs.each { |key, value| queue[key] = value }
      sum = 0
      sum += queue.shift[1] until queue.empty?
      sum
    end
  when "lru"
    requests = data["requests"]
    lambda do
      cache = {}
      requests.each do |key|
        cache[key] = (cache.delete(key) || 0) + 1
        cache.shift if cache.size > 10_000
      end
      cache
    end
  when "deepMerge", "deepMergeObjects"
    a, b = data["trees"]
    -> { a.deep_merge(b) } if a.respond_to?(:deep_merge)
  when "deepMergeCopy" then nil
  when "mergeBy"
    rows = data["rows"].map { _1.transform_keys(&:to_sym) }
    lambda do
      rows.group_by { |row| row[:id] }.values.map do |same|
        same.reduce { |a, b| a.merge(b) { |field, mine, theirs| field == :id ? mine : mine + theirs } }
      end
    end
  when "parseJson" then json = data["json"]; -> { JSON.parse(json) }
  else bulk(name, data)
  end
end

def canonical(value) = value.is_a?(Enumerable) ? value.to_a.map { canonical(_1) } : value

def measure(name:, repeat:, check:, fresh: false)
  $current = [name, workload(name, DATA_SETS)] if fresh || $current&.first != name
  job = $current.last or return
  result = nil
  # Collecting the setup's garbage first helps Ruby. It would hurt V8, which then shrinks its young heap.
  GC.start
  start = Process.clock_gettime(Process::CLOCK_MONOTONIC, :float_millisecond)
  repeat.times { result = job.call }
  ms = Process.clock_gettime(Process::CLOCK_MONOTONIC, :float_millisecond) - start
  {ms: ms / repeat, checksum: Digest::MD5.hexdigest(check ? JSON.generate(canonical(result)) : "")}
end

if TEMPERATURE == "warm"
  DATA_SETS.values_at(*Dir.children(DATA_FOLDER))
  warm_up
end
$stdout.sync = true
$stdin.each_line { |line| puts JSON.generate(measure(**JSON.parse(line, symbolize_names: true))) }
