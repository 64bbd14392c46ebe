import { p, puts } from "ruby-hash";

const drink = "tea";
puts(drink);
p(drink);
p([drink, null]);
