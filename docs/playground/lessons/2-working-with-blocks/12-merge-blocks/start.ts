import { p, RubyHash } from "ruby-hash";

const corner = RubyHash.from({ tea: 3, jam: 6 });
const market = RubyHash.from({ tea: 4, jam: 5, rice: 2 });
p(corner.merge(market));
