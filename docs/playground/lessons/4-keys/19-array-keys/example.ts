import { p, RubyHash } from "ruby-hash";

const board = new RubyHash<number[], string>();
board.set([0, 1], "knight");
p(board.get([0, 1]));
p(board.get([1, 0]));

// Another array, but the same key.
board.set([0, 1], "queen");
p(board);
