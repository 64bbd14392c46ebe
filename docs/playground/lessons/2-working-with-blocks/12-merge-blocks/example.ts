import { p, RubyHash } from "ruby-hash";

const stock = RubyHash.from({ pears: 3, figs: 1 });
const delivery = RubyHash.from({ figs: 4, plums: 2 });

p(stock.merge(delivery));
p(stock.merge(delivery, (key, a, b) => a + b));
p(stock);
