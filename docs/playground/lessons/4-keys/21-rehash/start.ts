import { p, range, RubyHash } from "ruby-hash";

const parcels = new RubyHash<[string, number], number>();
range(1, 9).each((n) => parcels.set(["A", n], n * 10));

const place = parcels.keys()[0];
place[0] = "B";
p(parcels.get(["B", 1]));
