# Native CRuby. It answers requests as measure.mjs does.
require "digest"
require "json"
begin
  require "active_support/core_ext/hash/deep_merge"
rescue LoadError
  warn "ActiveSupport is not installed: Ruby's deep merge rows are left out."
end

DATA_SETS = JSON.parse(File.read(ARGV.fetch(0)))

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
  "dup" => ->(hash, _) { hash.dup },
  "dupThenSet" => ->(hash, _) { hash.dup.tap { _1["new"] = 0 } },
  "each" => ->(hash, _) { sum = 0; hash.each { |_key, value| sum += value & 7 }; sum },
  "map" => ->(hash, _) { hash.map { |_key, value| value * 2 } },
  "groupBy" => ->(hash, _) { hash.group_by { |_key, value| value % 100 } },
  "sortBy" => ->(hash, _) { hash.sort_by { |_key, value| value } },
  "merge" => ->(hash, other) { hash.merge(other) { |_key, mine, theirs| mine + theirs } }
}

def bulk(name, data)
  _, job, after = name.match(/\A(\w+?)(ThenGet|ThenGetAll)?\z/).to_a
  job = BULK.fetch(job)
  hash, other = $bulk_inputs ||= [data["pairs"].to_h, data["otherPairs"].to_h]
  keys = other.keys
  case after
  when nil then -> { job.call(hash, other) }
  when "ThenGet" then -> { job.call(hash, other)[keys.last] || -1 }
  else -> { result = job.call(hash, other); keys.sum { |key| result[key] || 0 } }
  end
end

# Returns the job to time, or nil for a row that Ruby does not run.
def workload(name, data)
  case name
  when "countWords" then words = data["text"].split(" "); -> { count(words) }
  when "countPoints" then -> { count(data["points"]) }
  when "countRecords", "countObjects" then records = data["records"].map { _1.transform_keys(&:to_sym) }; -> { count(records) }
  when "integers"
    lambda do
      hash = {}
      data["integers"].each { |key| hash[key] = key + 1 }
      data["integers"].sum { |key| hash[key] }
    end
  when "small"
    lambda do
      200_000.times.sum do |i|
        part = {a: i, b: 2, c: 3, d: 4}.merge({b: 5, e: 6}).slice(:a, :b, :e)
        part[:a] + part[:b] + part.size
      end
    end
  when "drain"
    lambda do
      queue = {}
      data["pairs"].each { |key, value| queue[key] = value }
      sum = 0
      sum += queue.shift[1] until queue.empty?
      sum
    end
  when "lru"
    lambda do
      cache = {}
      data["requests"].each do |key|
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
  when "parseJson" then -> { JSON.parse(data["json"]) }
  else bulk(name, data)
  end
end

def canonical(value) = value.is_a?(Enumerable) ? value.to_a.map { canonical(_1) } : value

def measure(name:, repeat:, check:)
  job = workload(name, DATA_SETS) or return
  result = nil
  # Collecting the setup's garbage first helps Ruby. It would hurt V8, which then shrinks its young heap.
  GC.start
  start = Process.clock_gettime(Process::CLOCK_MONOTONIC, :float_millisecond)
  repeat.times { result = job.call }
  ms = Process.clock_gettime(Process::CLOCK_MONOTONIC, :float_millisecond) - start
  {ms: ms / repeat, checksum: Digest::MD5.hexdigest(check ? JSON.generate(canonical(result)) : "")}
end

warm_up
$stdout.sync = true
$stdin.each_line { |line| puts JSON.generate(measure(**JSON.parse(line, symbolize_names: true))) }
