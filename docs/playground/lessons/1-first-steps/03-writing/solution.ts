import { p, RubyHash } from "ruby-hash";

const order = RubyHash.from({ tea: 2 });
order.set("cake", 1);
p(order.has("cake"));
p(order);
