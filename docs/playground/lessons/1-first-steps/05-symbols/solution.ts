import { p, sym, symbolRecord } from "ruby-hash";

const pet = symbolRecord({ name: "Tom", kind: sym("cat") });
p(pet);
p(pet.keys());
