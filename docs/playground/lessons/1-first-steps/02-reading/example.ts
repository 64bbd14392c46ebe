import { p, RubyHash } from "ruby-hash";

const stock = RubyHash.from({ pears: 3, figs: 12 });
p(stock);
p(stock.get("figs"));
p(stock.get("plums"));
p(stock.size);
