import { p, RubyHash } from "ruby-hash";

const game = RubyHash.from({ lives: 0, music: false });
// Port the three lines here.
p(game);
