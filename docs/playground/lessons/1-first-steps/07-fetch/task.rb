user = { "name" => "Ada", "phone" => nil }
p user.fetch("email", "none")
p user.fetch("phone", "none")
p user["phone"] || "none"
