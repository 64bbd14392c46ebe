import { p, RubyHash } from "ruby-hash";

const scores = RubyHash.from({ Ada: 7, Bo: 4 });
p(scores);
