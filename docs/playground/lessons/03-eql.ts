import { eql, equals, float, p, RubyHash } from "ruby-hash";

p(equals(1, float(1)));
p(eql(1, float(1)));

const names = new RubyHash<unknown, string>([[1, "integer"]]);
p(names.get(float(1)));

const whole = RubyHash.from({ price: 1 });
const decimal = RubyHash.from({ price: float(1) });
p(whole.equals(decimal));
p(whole.eql(decimal));
