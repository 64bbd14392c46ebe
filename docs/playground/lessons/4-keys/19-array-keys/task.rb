sea = {}
sea[[2, 3]] = "ship"
sea[[2, 3]] = "wreck"
p sea[[2, 3]]
p sea.size
