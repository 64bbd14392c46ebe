import { puts } from "ruby-hash";

const drink = "tea";
puts(drink);
// Port the last two lines here.
