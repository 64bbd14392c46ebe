import { p } from "ruby-hash";

const rolls = [4, 6, 1, 6, 1, 6];
p(rolls);
