import { p, RubyHash } from "ruby-hash";

const floors = RubyHash.of(3, "toys", 1, "food", 2, "books");
p(floors.keys());

floors.set(3, "games");
p(floors);

floors.delete(1);
floors.set(1, "cafe");
p(floors);

p(floors.equals(RubyHash.from(floors.sort())));
