marks = { "Ada" => 91, "Bo" => 42, "Cy" => 50 }
marks.reject! { |name, mark| mark < 50 }
p marks
