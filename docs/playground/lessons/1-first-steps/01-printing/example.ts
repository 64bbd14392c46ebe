import { p, puts } from "ruby-hash";

const name = "Ada"; // a variable
puts(name);
p(name);
p([1, "two"]);
p(null);
