import { Data, p, RubyHash } from "ruby-hash";

class Point extends Data.define("x", "y")<[number, number]> {}

const visits = RubyHash.withDefault<object, number>(0);
visits.increment(new Point(1, 2));
visits.increment(new Point(1, 2));
visits.increment(new Point(1, 2).with({ y: 3 }));
p(visits);
p(visits.get([1, 2]));

class Plain {}

visits.increment(new Plain());
p(visits.get(new Plain()));
