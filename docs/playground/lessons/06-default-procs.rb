# Default procs
#
# Give `Hash.new` a block, and it runs for each missing key. If the block stores its answer, every key gets
# an array of its own, and merely reading a key adds it. `fetch` never calls the block. In TypeScript end
# with `store`, which returns the value; `set` returns the hash.

lists = Hash.new do |hash, key|
  hash[key] = []
end
lists["fruit"] << "fig"
lists["nuts"] << "pecan"
p lists

p lists["herbs"]
p lists.fetch("roots", "none")
p lists.keys
