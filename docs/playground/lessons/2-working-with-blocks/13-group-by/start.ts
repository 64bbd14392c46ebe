import { p } from "ruby-hash";

const names = ["Ada", "Bo", "Alan", "Bea", "Cy"];
p(names);
