import { Data, p, RubyHash } from "ruby-hash";

class Point extends Data.define("x", "y")<[number, number]> {}

const home = new Point(1, 2);
const places = RubyHash.of(home, "home");
p(places.get(new Point(1, 2)));

places.set(home.with({ y: 3 }), "shop");
p(places);
