import { enumerable, p } from "ruby-hash";

const votes = ["tea", "cola", "tea", "milk", "tea", "cola"];
const counts = enumerable(votes).tally();
p(counts);
p(counts.maxBy((drink, n) => n));
p(counts.sortBy((drink, n) => n));
