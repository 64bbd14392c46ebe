import { p, puts, RubyHash } from "ruby-hash";

const stock = RubyHash.from({ pears: 3, figs: 12 });

stock.each((name, count) => p(count));

stock.each((name, count) => {
  puts(`We have ${count} ${name}`);
});
