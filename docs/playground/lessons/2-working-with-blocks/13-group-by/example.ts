import { enumerable, p } from "ruby-hash";

const words = enumerable(["fig", "pear", "nut", "plum"]);
const bySize = words.groupBy((word) => word.length);
p(bySize);
p(bySize.get(4));
