import { p, RubyHash } from "ruby-hash";

const floors = RubyHash.of(3, "toys", 1, "food");
p(floors.keys());

floors.set(3, "games");
p(floors);

floors.delete(3);
floors.set(3, "books");
p(floors);
