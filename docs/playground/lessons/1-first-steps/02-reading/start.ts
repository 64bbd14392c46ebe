import { p, RubyHash } from "ruby-hash";

const prices = RubyHash.from({});
p(prices);
