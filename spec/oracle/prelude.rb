# The Ruby half of terms.ts and runner.ts.
require "json"
$VERBOSE = nil

class Key
  attr_accessor :id

  def initialize(id) = @id = id
  def hash = id % 3
  def eql?(other) = other.is_a?(Key) && other.id == id
  alias == eql?
  def inspect = "Key(#{id})"
  alias to_s inspect
end

class Even
  def ===(other) = other.is_a?(Integer) && other.even? && 0
  def inspect = "Even"
end

# Floats and large integers are heap objects in WebAssembly. One object for each makes them
# behave under compare_by_identity as on a 64-bit machine.
NUMBERS = {}
def same(number) = NUMBERS[number.to_s] ||= number

def called(*args)
  $log << "called with #{args.inspect}"
  ($block_calls += 1) - 1
end

def describe(value)
  return value.inspect unless value.is_a?(Hash) || value.is_a?(Set)

  traits = [value, value.frozen?, [$x, $y, $z].map { it.equal?(value) }]
  traits.push(value.compare_by_identity?)
  traits.push(value.default, !value.default_proc.nil?) if value.is_a?(Hash)
  traits.inspect
end

def step
  $block_calls = 0
  $log << "=> #{describe(yield)}"
rescue KeyError => error
  $log << "KeyError: #{error.message} for #{error.key.inspect} in #{describe(error.receiver)}"
rescue NoMethodError => error
  # It is JS's error for a missing method.
  $log << "TypeError: #{error.message}"
rescue StandardError => error
  $log << "#{error.class}: #{error.message}"
end

def run_program(source)
  $log = []
  $x = $y = $z = nil
  # Frozen literals are interned, so equal strings are one object, as in JS.
  eval("# frozen_string_literal: true\n#{source}")
  JSON.generate($log)
end

class Counter
  include Enumerable

  def initialize(limit) = @limit = limit
  def inspect = "Counter"

  def each
    return to_enum unless block_given?

    begin
      @limit.times do |i|
        called("pull", i)
        yield i
      end
    ensure
      called("close")
    end
    self
  end
end

# Array overrides much of Enumerable, so enumerable(array) is compared with this instead.
class Sequence
  include Enumerable

  def initialize(items) = @items = items
  def size = @items.size
  def inspect = @items.inspect

  def each(&)
    return to_enum { size } unless block_given?

    @items.each(&)
    self
  end
end
