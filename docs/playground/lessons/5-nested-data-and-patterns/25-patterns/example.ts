import { enumerable, matches, p } from "ruby-hash";
import { range, RubyHash } from "ruby-hash";

p(matches(String, "Ada"));
p(matches(range(1, 9), 36));

const row = RubyHash.from({ id: 7, name: "Ada", age: 36 });
p(enumerable(row.values()).grep(String));
p(enumerable(row.values()).grep(range(1, 9)));
p(enumerable(row.keys()).grep(/e$/));
