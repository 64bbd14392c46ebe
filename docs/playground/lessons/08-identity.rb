# Identity
#
# After `compare_by_identity`, a key matches only the very same object. Look-alikes become separate keys,
# and changing a key no longer loses it. JavaScript strings have no identity, so try this with strings to
# see the two sides differ.

mine = ["tea"]
yours = ["tea"]

orders = {}.compare_by_identity
orders[mine] = 1
orders[yours] = 2
p orders
p orders[["tea"]]

mine << "cake"
p orders[mine]
