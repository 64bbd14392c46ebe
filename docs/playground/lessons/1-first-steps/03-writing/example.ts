import { p, RubyHash } from "ruby-hash";

const stock = new RubyHash<string, number>();
stock.set("pears", 3);
stock.set("figs", 12);
p(stock);

p(stock.delete("pears"));
p(stock.has("pears"));
