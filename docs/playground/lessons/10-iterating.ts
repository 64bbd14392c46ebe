import { isA, p, RubyHash } from "ruby-hash";

const stock = RubyHash.from({ pears: 3, figs: 0 });
stock.each((name, count) => {
  stock.set(name, count * 2);
  if (count === 0) stock.delete(name);
});
p(stock);

try {
  stock.each((name) => stock.set(`dry ${name}`, 1));
} catch (error) {
  if (isA(error, Error)) p(error.message);
}

for (const name of stock.keys()) stock.set(`dry ${name}`, 1);
p(stock);
