import { enumerable, p } from "ruby-hash";

const names = ["Ada", "Bo", "Alan", "Bea", "Cy"];
p(names);
const groups = enumerable(names).groupBy((name) => name[0]);
p(groups);
p(groups.transformValues((group) => group.length));
