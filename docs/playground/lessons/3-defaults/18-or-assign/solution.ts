import { p, RubyHash } from "ruby-hash";

const game = RubyHash.from({ lives: 0, music: false });
game.getOrStore("lives", () => 3);
game.getOrStore("music", () => true);
game.getOrStore("level", () => 1);
p(game);
