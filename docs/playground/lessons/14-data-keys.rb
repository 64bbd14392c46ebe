# Data as keys
#
# An instance of an ordinary class is a key only for itself. `Data.define` makes a class whose instances are
# the same key when their members are the same. They are frozen, so unlike an array such a key cannot have a
# member replaced behind the hash's back; `with` makes a changed copy. In TypeScript, the types of the
# members follow their names.

Point = Data.define(:x, :y)

visits = Hash.new(0)
visits[Point.new(1, 2)] += 1
visits[Point.new(1, 2)] += 1
visits[Point.new(1, 2).with(y: 3)] += 1
p visits
p visits[[1, 2]]

class Plain; end

visits[Plain.new] += 1
p visits[Plain.new]
