# HTTP headers as a Hash subclass. A name may be written in any case, and a value is always text.
class Headers < Hash
  HOP_BY_HOP = %w[connection keep-alive transfer-encoding]

  def self.parse(text)
    text.lines(chomp: true).each_with_object(new) { |line, headers| headers.add(*line.split(":", 2)) }
  end

  # Hash's methods do not call each other, so each one that the program uses needs an override.
  def [](name) = super(convert_key(name))
  def key?(name) = super(convert_key(name))
  def delete(name) = super(convert_key(name))
  def fetch(name, ...) = super(convert_key(name), ...)
  def merge(other) = other.each_with_object(dup) { |(name, value), copy| copy[name] = value }

  def []=(name, value)
    super(convert_key(name), convert_value(value))
  end

  def add(name, value)
    self[name] = [self[name], convert_value(value)].compact.join(", ")
  end

  def list(name) = self[name]&.split(/, */) || []

  # What a proxy passes on: all but the headers that are about this one connection.
  def forwarded
    hops = fetch("Max-Forwards", "10").to_i
    copy = merge("Via" => "1.1 proxy", "Max-Forwards" => (hops - 1).to_s)
    (HOP_BY_HOP | list("Connection")).each { |name| copy.delete(name) }
    copy
  end

  def to_s = sort.map { |name, value| "#{name}: #{value}" }.join("\n")

  private

  def convert_key(name) = name.downcase
  def convert_value(value) = value.to_s.strip
end

request = Headers.parse(<<~HTTP)
  Host: example.com:8080
  Accept: text/html
  ACCEPT:   application/json
  Connection: keep-alive, X-Trace
  X-Trace: 7f3a
HTTP

puts request["HOST"]
p request.list("Accept")
p request.select { |name, _value| name.start_with?("x-") }
puts request.forwarded.to_s
p [request.key?("X-TRACE"), request.forwarded.key?("X-TRACE")]

begin
  request.fetch("Authorization")
rescue KeyError => error
  puts error.message
end
