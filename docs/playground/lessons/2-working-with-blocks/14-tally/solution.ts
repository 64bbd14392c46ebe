import { enumerable, p } from "ruby-hash";

const rolls = [4, 6, 1, 6, 1, 6];
p(rolls);
const counts = enumerable(rolls).tally();
p(counts);
p(counts.sortBy((face, n) => -n));
