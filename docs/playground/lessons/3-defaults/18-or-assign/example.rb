settings = { "retries" => 0, "color" => false }
settings["retries"] ||= 3
settings["timeout"] ||= 30
p settings

settings["color"] ||= true
p settings["color"]
