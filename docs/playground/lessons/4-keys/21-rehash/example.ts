import { p, range, RubyHash } from "ruby-hash";

const guests = new RubyHash<[string, number], number>();
range(1, 9).each((n) => guests.set(["A", n], n));

const seat = guests.keys()[0];
seat[0] = "B";
p(guests.keys()[0]);
p(guests.get(["B", 1]));

guests.rehash();
p(guests.get(["B", 1]));
