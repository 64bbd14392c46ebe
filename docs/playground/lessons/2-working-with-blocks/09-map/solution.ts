import { p, RubyHash } from "ruby-hash";

const minutes = RubyHash.from({ tea: 3, eggs: 8 });
p(minutes);
p(minutes.transformValues((n) => n * 60));
p(minutes.map((food, n) => `${food}: ${n}`));
