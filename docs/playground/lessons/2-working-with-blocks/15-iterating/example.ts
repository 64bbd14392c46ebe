import { p, RubyHash } from "ruby-hash";

const stock = RubyHash.from({ pears: 3, figs: 0 });
stock.each((name, count) => {
  stock.set(name, count * 2);
  if (count === 0) stock.delete(name);
});
p(stock);

stock.each((name, count) => stock.set("nuts", count));
