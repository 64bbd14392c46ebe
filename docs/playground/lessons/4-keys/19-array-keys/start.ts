import { p } from "ruby-hash";

const sea = new Map<number[], string>();
sea.set([2, 3], "ship");
sea.set([2, 3], "wreck");
p(sea.get([2, 3]));
p(sea.size);
