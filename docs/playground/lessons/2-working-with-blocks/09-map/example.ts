import { p, RubyHash } from "ruby-hash";

const stock = RubyHash.from({ pears: 3, figs: 12 });
p(stock.map((name, count) => count + 1));
p(stock.transformValues((count) => count + 1));
p(stock.transformKeys((name) => name.toUpperCase()));
