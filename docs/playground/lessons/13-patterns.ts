import { matches, p, range, RubyHash } from "ruby-hash";

const row = RubyHash.from({ id: 7, name: "Ada", age: 36 });
p(row.eachValue().grep(String));
p(row.eachValue().grep(range(18, null)));
p(row.eachKey().grepV(/e$/));
p(row.eachKey().all(String));

const fares = new RubyHash<unknown, string>([
  [range(0, 17), "child"],
  [range(18, null), "adult"],
]);
p(fares.get(36));
p(fares.get(range(0, 17)));
p(fares.find((ages, _fare) => matches(ages, 36)));
