import { p, RubyHash } from "ruby-hash";

const prices = RubyHash.from({ tea: 3, cake: 5 });
p(prices);
p(prices.get("cake"));
p(prices.get("soup"));
