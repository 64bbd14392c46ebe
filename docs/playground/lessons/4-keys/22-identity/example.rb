mine = ["tea"]
yours = ["tea"]

orders = {}.compare_by_identity
orders[mine] = 1
orders[yours] = 2
p orders

mine << "cake"
p orders[mine]
