import { p, RubyHash } from "ruby-hash";

const mine = ["tea"];
const yours = ["tea"];

const orders = new RubyHash().compareByIdentity();
orders.set(mine, 1);
orders.set(yours, 2);
p(orders);

mine.push("cake");
p(orders.get(mine));
