names = ["Ada", "Bo", "Alan", "Bea", "Cy"]
p names
groups = names.group_by { |name| name[0] }
p groups
p groups.transform_values(&:size)
