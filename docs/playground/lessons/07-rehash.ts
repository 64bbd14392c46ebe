import { p, RubyHash } from "ruby-hash";

const guests = new RubyHash<[string, number], number>();
for (let n = 1; n <= 9; n++) guests.set(["A", n], n);

const seat = guests.keys()[0];
seat[0] = "B";
p(guests.first());
p(guests.get(["A", 1]));
p(guests.get(["B", 1]));

guests.rehash();
p(guests.get(["B", 1]));
