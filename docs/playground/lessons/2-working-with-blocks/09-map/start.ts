import { p, RubyHash } from "ruby-hash";

const minutes = RubyHash.from({ tea: 3, eggs: 8 });
p(minutes);
