import { matches, p, range, RubyHash } from "ruby-hash";

const fares = RubyHash.of(range(0, 17), 2, range(18, 64), 5);
p(fares.select((ages) => matches(ages, 36)));
