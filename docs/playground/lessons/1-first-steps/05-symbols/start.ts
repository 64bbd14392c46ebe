import { p, RubyHash } from "ruby-hash";

const pet = RubyHash.from({ name: "Tom", kind: "cat" });
p(pet);
p(pet.keys());
