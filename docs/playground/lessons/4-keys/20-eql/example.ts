import { eql, equals, float, p, RubyHash } from "ruby-hash";

p(equals([1, 2], [1, 2]));
p(equals(1, float(1)));
p(eql(1, float(1)));

const names = RubyHash.of<unknown, string>(1, "one");
p(names.get(1));
p(names.get(float(1)));
