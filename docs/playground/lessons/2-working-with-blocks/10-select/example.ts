import { p, RubyHash } from "ruby-hash";

const stock = RubyHash.from({ pears: 3, figs: 0 });
p(stock.select((name, count) => count > 0));
p(stock.reject((name, count) => count > 0));
p(stock);

stock.selectInPlace((name, count) => count > 0);
p(stock);
